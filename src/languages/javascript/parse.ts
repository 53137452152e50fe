import { type ParserOptions, type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "../../extract/program.ts";
import type { SourceText } from "../../support/source.ts";
import { scriptsIn } from "./markup.ts";
import type { Of } from "./tree.ts";

/** What the parser recovers from, such as a name declared twice, does not change what the code does. */
const LENIENT: ParserOptions = {
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
};
const PROPOSALS: ParserPlugin[] = [
  "decorators-legacy",
  "decoratorAutoAccessors",
  "exportDefaultFrom",
  "deprecatedImportAssert",
];

/** The ways to read a file, likeliest first. */
function dialectsOf(extension: string): ParserOptions[] {
  const dialect = (sourceType: "module" | "script", ...plugins: ParserPlugin[]): ParserOptions => ({
    ...LENIENT,
    sourceType,
    plugins: [...plugins, ...PROPOSALS],
  });
  if (/ts$/.test(extension)) return [dialect("module", "typescript"), dialect("module", "typescript", "jsx")];
  if (extension === "tsx") return [dialect("module", "typescript", "jsx")];
  return [
    dialect("module", "jsx"),
    dialect("script", "jsx", "flow"),
    dialect("module", "typescript"),
    dialect("module", "typescript", "jsx"),
  ];
}

export function parseJavaScript({
  path,
  text,
}: SourceText): Pick<Program, "comments" | "faults"> & { root: Of<"Program"> } {
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  const code = /htm|vue/.test(extension) ? scriptsIn(text) : text;
  let fault = { message: "", offset: -1 };
  for (const options of dialectsOf(extension)) {
    try {
      const { program, comments } = parse(code, options);
      return {
        root: program as Of<"Program">,
        comments: (comments ?? []) as Program["comments"],
        faults: [],
      };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const offset = (error as SyntaxError & { pos: number }).pos;
      // The reading that got furthest was the right one.
      if (offset > fault.offset)
        fault = { message: `invalid JavaScript: ${error.message.replace(/\.? \(\d+:\d+\)$/, "")}`, offset };
    }
  }
  return { root: parse("").program as Of<"Program">, comments: [], faults: [fault] };
}
