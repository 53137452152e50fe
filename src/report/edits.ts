// Chooses which fixes of a file can be applied together, and applies them to its text.
import type { Position, SourceText } from "../support/source.ts";
import type { Alert, Edit } from "./model.ts";

/** An edit by offsets; `end` is exclusive. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface FixPlan {
  /** In order, and apart from one another. */
  readonly splices: readonly Splice[];
  readonly fixed: readonly Alert[];
  readonly skipped: readonly { readonly alert: Alert; readonly reason: string }[];
}

/** Takes each alert's edits, all or none, unless one collides with an edit that is already taken. */
export function planFixes(source: SourceText, alerts: readonly Alert[]): FixPlan {
  const splices: Splice[] = [];
  const fixed: Alert[] = [];
  const skipped: { alert: Alert; reason: string }[] = [];
  for (const alert of alerts) {
    if (alert.fix === undefined) continue;
    const own = toSplices(source, alert.fix.edits);
    const fresh = own?.filter((splice) => !splices.some((taken) => identical(splice, taken)));
    if (fresh === undefined) {
      skipped.push({ alert, reason: "its edits overlap one another or lie outside the file" });
    } else if (fresh.some((splice) => splices.some((taken) => collide(splice, taken)))) {
      skipped.push({ alert, reason: "it overlaps another fix; run again to apply it" });
    } else {
      splices.push(...fresh);
      fixed.push(alert);
    }
  }
  return { splices: splices.sort((a, b) => a.start - b.start || a.end - b.end), fixed, skipped };
}

/** Applies `splices` to the part of `text` from `start` to `end`, which holds them all. */
export function applySplices(text: string, splices: readonly Splice[], start = 0, end = text.length): string {
  const pieces = splices.map(
    (splice, index) => text.slice(splices[index - 1]?.end ?? start, splice.start) + splice.text,
  );
  return pieces.join("") + text.slice(splices.at(-1)?.end ?? start, end);
}

/** Gives the line breaks of `replacement` the form that the file uses at `line`. */
export function withLineBreaksOf(source: SourceText, line: number, replacement: string): string {
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = source.offsetAt({
    line: Math.max(1, Math.min(line, source.lineCount - 1)),
    column: 1,
  });
  return replacement.replace(/\r\n?|\n/g, lineBreak.exec(source.text)?.[0] ?? "\n");
}

function toSplices(source: SourceText, edits: readonly Edit[]): Splice[] | undefined {
  const splices: Splice[] = [];
  for (const { start: from, end: to, replacement } of edits) {
    const [start, end] = [offsetOf(source, from), offsetOf(source, to)];
    if (start === undefined || end === undefined || end < start || start < (splices.at(-1)?.end ?? 0)) {
      return undefined;
    }
    // A line added after a last line that has no line break must bring one.
    const unended =
      from.line > source.lineCount && !/[\r\n]$/.test(source.text) && splices.at(-1)?.start !== start;
    splices.push({
      start,
      end,
      text: withLineBreaksOf(source, from.line, (unended ? "\n" : "") + replacement),
    });
  }
  return splices;
}

function offsetOf(source: SourceText, position: Position): number | undefined {
  const { line, column } = position;
  const inside =
    line >= 1 && line <= source.lineCount + 1 && column >= 1 && column <= source.line(line).length + 1;
  return inside ? source.offsetAt(position) : undefined;
}

function identical(a: Splice, b: Splice): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** Two insertions at one point collide too: each was worked out without the other. */
function collide(a: Splice, b: Splice): boolean {
  return (a.start < b.end && b.start < a.end) || (a.start === b.start && a.end === b.end);
}
