import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import { interpreterIn } from "../../extract/shebang.ts";
import { isNotebook } from "../../support/notebook.ts";
import type { SourceText } from "../../support/source.ts";
import { Lowering } from "./lower/context.ts";
import { Scope } from "./lower/scopes.ts";
import { lowerStatements } from "./lower/statements.ts";
import { resolver } from "./modules.ts";
import { parseCells } from "./notebook.ts";
import { IPythonTokeniser } from "./parse/ipython.ts";
import { type ParsedPython, parseModule } from "./parse/module.ts";
import { Tokeniser } from "./parse/tokens.ts";
import { PYTHON_SYNTAX } from "./syntax.ts";
import type { Node } from "./tree.ts";

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) => programFacts(source, PYTHON_SYNTAX, read(source)),
  resolver,
};

export function parsePython(text: string): ParsedPython {
  return parseModule(new Tokeniser(text));
}

function parse(source: SourceText): ParsedPython {
  const { path, text } = source;
  if (isNotebook(path)) return parseCells(source);
  const isInteractive = /\.ipy$/i.test(path) || interpreterIn(text) === "ipython";
  return isInteractive ? parseModule(new IPythonTokeniser(text)) : parsePython(text);
}

function read(source: SourceText): Program {
  const { root, parts, isPython2, comments, faults } = parse(source);
  const context = new Lowering();
  const { ir, patterns } = context;
  context.importsSiblings = isPython2 && !root.body.some(asksForAbsoluteImports);
  ir.define(root, "(module)", () => {
    context.scope = new Scope("module", undefined, ir.function, root.body);
    context.hold(context.scope, ir.emit("module", root));
    for (const part of parts) {
      const lower = (): void => lowerStatements(context, part);
      if (part !== parts.at(-1) && part.some(mayStopForGood)) ir.catching(lower, () => {});
      else lower();
    }
  });
  return { root, comments, faults, ir, patterns };
}

function asksForAbsoluteImports(statement: Node): boolean {
  return (
    statement.type === "ImportFrom" &&
    statement.module === "__future__" &&
    statement.names.some(({ name }) => name === "absolute_import")
  );
}

/** A cell that ends in an error, or in a loop that is interrupted, does not keep the later ones from being run. */
function mayStopForGood(statement: Node): boolean {
  if (statement.type === "Assert" || statement.type === "While")
    return /^(Num|NameConstant)$/.test(statement.test.type);
  return statement.type === "Raise";
}
