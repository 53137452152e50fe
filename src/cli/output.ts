import { printableLines } from "../report/terminal.ts";
import { type Diagnostic, formatDiagnostic } from "../support/diagnostic.ts";

/** Writes a result, and a line break, to standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Writes a line for people to standard error. */
export function printNotice(line: string): void {
  process.stderr.write(`${printableLines(line)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printNotice(formatDiagnostic(diagnostic));
}
