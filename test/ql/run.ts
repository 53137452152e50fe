// Compiles and runs QL in this process, from files that exist only in memory.
import { posix } from "node:path";
import { Evaluation } from "../../src/analysis/evaluation/evaluation.ts";
import { Compiler } from "../../src/ql/compile.ts";
import { cellText } from "../../src/report/cells.ts";
import { SourceText } from "../../src/support/source.ts";

function compilerFor(files: Record<string, string>) {
  return new Compiler({
    schema: undefined,
    resolveImport: (segments) => [`${posix.join(...segments)}.qll`].find((path) => path in files),
    read: (path) => new SourceText(path, files[path]),
    isTrusted: () => false,
  });
}

export function evaluate(query: string, libraries: Record<string, string> = {}) {
  const compiled = compilerFor({ ...libraries, "q.ql": query }).compile("q.ql");
  const evaluation = new Evaluation([compiled], {});
  return { sets: evaluation.run(compiled), processed: evaluation.evaluator.rowsProcessed };
}

/** The rows of the last result set: cells are joined by commas, and rows by spaces. */
export function rows(query: string, libraries: Record<string, string> = {}): string {
  const set = evaluate(query, libraries).sets.at(-1);
  return set.rows
    .map((row) => row.map((cell, index) => cellText(cell, set.columns[index].kind)).join(","))
    .join(" ");
}

/** Each as `line:column message (hint)`. */
export function diagnostics(query: string, libraries: Record<string, string> = {}): string[] {
  return compilerFor({ ...libraries, "q.ql": query })
    .check("q.ql")
    .map(({ span, message, hint }) => {
      const { line, column } = span.source.positionAt(span.start);
      return `${line}:${column} ${message}${hint ? ` (${hint})` : ""}`;
    });
}
