import { ProgressBar, type ProgressListener } from "../report/progress.ts";
import { printableLines } from "../report/terminal.ts";
import { type Diagnostic, formatDiagnostic } from "../support/diagnostic.ts";
import { writeOutputFile } from "../support/output-file.ts";

let bar: ProgressBar | undefined;

/** Shows progress on a terminal, and nowhere else. */
export function progressFor({ quiet }: { readonly quiet?: boolean }): ProgressListener | undefined {
  if (quiet || !process.stderr.isTTY) return undefined;
  bar ??= new ProgressBar(process.stderr);
  return (stage, done, total) => bar?.update(stage, done, total);
}

export function clearProgress(): void {
  bar?.clear();
}

/** Writes a result, and a line break, to standard output. */
export function print(line: string): void {
  writeOutput(`${line}\n`);
}

/** Writes results to a file, or else to standard output. */
export function writeOutput(text: string, file?: string): void {
  clearProgress();
  // Opening /dev/stdout anew would empty a file that the shell appends to, and fails if it is a socket.
  if (file === undefined || file === "-" || file === "/dev/stdout") process.stdout.write(text);
  else writeOutputFile(file, text);
}

/** Writes a line for people to standard error. */
export function printNotice(line: string): void {
  clearProgress();
  process.stderr.write(`${printableLines(line)}\n`);
}

export function printWarning(warning: Diagnostic): void {
  printNotice(formatDiagnostic(warning));
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printWarning(diagnostic);
}
