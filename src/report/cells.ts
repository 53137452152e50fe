// Values as text, and text made safe for the file that it goes into.
import { formatFloatCell } from "../engine/builtins/float-text.ts";
import type { Cell, ResultColumn } from "../ql/results.ts";
import { printable } from "./terminal.ts";

export function cellText(cell: Cell, kind: ResultColumn["kind"]): string {
  if (typeof cell === "object") return cell.label;
  if (kind === "float") return formatFloatCell(cell as number);
  return kind === "date" ? new Date(cell as number).toISOString().replace(".000Z", "Z") : String(cell);
}

export function csvText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * Puts an apostrophe before what a spreadsheet would run as a formula, and escapes what a terminal would
 * obey. A number or a bare operator computes nothing, and stays as it is.
 */
export function inertInSpreadsheets(text: string): string {
  const formula = /^\s*[=+\-@]/.test(text) && !/^(?:[-+]?\d+(?:\.\d+)?|[=+\-@\s]+)$/.test(text);
  return (formula ? "'" : "") + text.replace(/[^\r\n\t]+/g, printable);
}

/** Indented, and with every control character escaped, where `JSON.stringify` escapes only the first 32. */
export function jsonText(value: unknown): string {
  const unescaped = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
  return `${JSON.stringify(value, undefined, 2).replace(unescaped, printable)}\n`;
}
