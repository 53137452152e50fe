import type { Span } from "./source.ts";

/** Something to tell the user about their input. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** The cause. Without a span, it names the file or flag itself. */
  readonly message: string;
  readonly span?: Span;
  /** What to do about it. */
  readonly hint?: string;
}

/** A fault in the user's input: shown as its diagnostics, never as a stack trace. */
export class QuernError extends Error {
  override readonly name = "QuernError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** Builds the error for a single fault. */
export function inputError(message: string, details: { span?: Span; hint?: string } = {}): QuernError {
  return new QuernError([{ severity: "error", message, ...details }]);
}

/** Renders `file:line:column: severity: message`, then the line with its fault underlined, then the hint. */
export function formatDiagnostic({ severity, message, span, hint }: Diagnostic): string {
  const lines = [`${span === undefined ? "" : `${formatPlace(span)}: `}${severity}: ${message}`];
  if (span !== undefined) lines.push(...underline(span));
  if (hint !== undefined) lines.push(`  hint: ${hint}`);
  return lines.join("\n");
}

export function formatPlace({ source, start }: Span): string {
  const { line, column } = source.positionAt(start);
  return `${source.path}:${line}:${column}`;
}

const EXCERPT_REACH = 100;

function underline({ source, start, end }: Span): string[] {
  const { line, column } = source.positionAt(start);
  const from = Math.max(0, column - 1 - EXCERPT_REACH);
  const excerpt = source.line(line).slice(from, column + EXCERPT_REACH);
  const indent = column - 1 - from;
  const width = Math.max(1, Math.min(end - start, excerpt.length - indent));
  const gutter = String(line);
  return [
    // One space for each control character keeps the marks aligned, and the terminal safe.
    `  ${gutter} | ${excerpt.replace(/\p{Cc}/gu, " ")}`,
    `  ${" ".repeat(gutter.length)} | ${" ".repeat(indent)}${"^".repeat(width)}`,
  ];
}
