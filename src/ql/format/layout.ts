/** Layouts, after Wadler's "A prettier printer": text, and the places where its lines may break. */

export type Layout = string | readonly Layout[] | Break | Group | Indent | Fill | Remark;

export interface Break {
  readonly kind: "break";
  /** What stands here if the line goes on; `undefined` if it may not. */
  readonly flat: string | undefined;
  readonly leavesBlankLine: boolean;
}

/** On one line if that fits; otherwise all of its own breaks are taken. */
export interface Group {
  readonly kind: "group";
  readonly content: Layout;
  readonly broken: boolean;
}

export interface Indent {
  readonly kind: "indent";
  readonly content: Layout;
  readonly width: number;
}

/** Items with spaces between them, as many on each line as fit. */
export interface Fill {
  readonly kind: "fill";
  readonly items: readonly Group[];
}

/** A comment. One that is `trailing` goes after the last text written, even if a break has come since. */
export interface Remark {
  readonly kind: "remark";
  readonly text: string;
  readonly trailing: boolean;
}

// Breaks never add up: one at the start of a line only sets its indentation.
export const line: Break = { kind: "break", flat: " ", leavesBlankLine: false };
export const softLine: Break = { kind: "break", flat: "", leavesBlankLine: false };
export const hardLine: Break = { kind: "break", flat: undefined, leavesBlankLine: false };
export const blankLine: Break = { kind: "break", flat: undefined, leavesBlankLine: true };

export function group(content: Layout, broken = false): Group {
  return { kind: "group", content, broken: broken || mustBreak(content) };
}

export function indent(content: Layout, width = 2): Indent {
  return { kind: "indent", content, width };
}

/** After a space if it fits there whole, otherwise indented on the next line. */
export function hanging(content: Layout): Group {
  return group(indent([line, content]));
}

export function fill(items: readonly Layout[]): Fill {
  return { kind: "fill", items: items.map((item) => group(item)) };
}

export function isSequence(layout: Layout): layout is readonly Layout[] {
  return Array.isArray(layout);
}

export function mustBreak(layout: Layout): boolean {
  if (typeof layout === "string") return false;
  if (isSequence(layout)) return layout.some(mustBreak);
  switch (layout.kind) {
    case "break":
      return layout.flat === undefined;
    case "group":
      return layout.broken;
    case "indent":
      return mustBreak(layout.content);
    case "fill":
      return layout.items.some(mustBreak);

    case "remark":
      return layout.trailing || layout.text.includes("\n");
  }
}
