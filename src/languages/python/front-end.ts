import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import type { SourceText } from "../../support/source.ts";
import { Lowering } from "./lower/context.ts";
import { Scope } from "./lower/scopes.ts";
import { lowerStatements } from "./lower/statements.ts";
import { resolver } from "./modules.ts";
import { Cursor } from "./parse/cursor.ts";
import { statements } from "./parse/statements.ts";
import { PythonSyntaxError, Tokeniser } from "./parse/tokens.ts";
import { PYTHON_SYNTAX } from "./syntax.ts";
import type { Of } from "./tree.ts";

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) => programFacts(source, PYTHON_SYNTAX, read(source)),
  resolver,
};

/** Python runs no part of a file with a syntax error, so none of it is kept. */
export function parsePython(text: string): Pick<Program, "comments" | "faults"> & { root: Of<"Module"> } {
  const empty: Of<"Module"> = { type: "Module", start: 0, end: text.length, body: [] };
  try {
    const { tokens, comments } = new Tokeniser(text).run();
    return { root: { ...empty, body: statements(new Cursor(tokens)) }, comments, faults: [] };
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    return {
      root: empty,
      comments: [],
      faults: [{ message: `invalid Python: ${error.message}`, offset: error.offset }],
    };
  }
}

function read({ text }: SourceText): Program {
  const parsed = parsePython(text);
  const { root } = parsed;
  const context = new Lowering();
  const { ir, patterns } = context;
  ir.define(root, "(module)", () => {
    context.scope = new Scope("module", undefined, ir.function, root.body);
    context.hold(context.scope, ir.emit("module", root));
    lowerStatements(context, root.body);
  });
  return { ...parsed, ir, patterns };
}
