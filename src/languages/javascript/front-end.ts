import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import type { SourceText } from "../../support/source.ts";
import { Lowering } from "./lower/context.ts";
import { lowerBody } from "./lower/statements.ts";
import { lowerComponent } from "./lower/svelte.ts";
import { resolver } from "./modules.ts";
import { parseJavaScript } from "./parse.ts";
import { JAVASCRIPT_SYNTAX } from "./syntax.ts";

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) => programFacts(source, JAVASCRIPT_SYNTAX, read(source)),
  resolver,
};

function read(source: SourceText): Program {
  const parsed = parseJavaScript(source);
  const { root } = parsed;
  const context = new Lowering();
  const { ir, patterns } = context;
  ir.define(root, "(module)", () => {
    context.start(root);
    if (/\.svelte$/i.test(source.path)) lowerComponent(context, root.body);
    else lowerBody(context, root.body);
  });
  return { ...parsed, ir, patterns };
}
