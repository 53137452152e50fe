/** What may stand before the text of a type, and does not change which members it has. */

/** A table of signatures has no spaces in a type, and writes `+T` and `-T` as a class file does. */
const MARKS = /^(?:([+-])|\? (extends|super) )?(?:(@\S+) )?/;

export type Bound = "extends" | "super";

export interface MarkedText {
  /** Makes it a wildcard. */
  readonly bound?: Bound;
  readonly annotation?: string;
  readonly text: string;
}

export function splitMarks(marked: string): MarkedText {
  const [marks, sign, word, annotation] = MARKS.exec(marked) as RegExpExecArray;
  const bound = sign === undefined ? (word as Bound | undefined) : sign === "+" ? "extends" : "super";
  return { bound, annotation, text: marked.slice(marks.length) };
}
