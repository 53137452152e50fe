/** Sets of code points, as source text for `RegExp` under `u`. */
import type { Folding } from "./pattern.ts";

/** What stands between brackets, or else an expression that matches one code point. */
export type CharacterSet =
  { readonly items: string; readonly negated?: boolean } | { readonly expression: string };

export function sourceOf(set: CharacterSet): string {
  if ("expression" in set) return set.expression;
  return set.items.length === 1 && !set.negated ? set.items : `[${set.negated ? "^" : ""}${set.items}]`;
}

export function complement(set: CharacterSet): CharacterSet {
  if ("expression" in set) return { expression: `(?:(?!${set.expression})[^])` };
  return { items: set.items, negated: !set.negated };
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0];
  const items = sets.flatMap((set) => ("items" in set && !set.negated ? [set.items] : []));
  if (items.length === sets.length) return { items: items.join("") };
  // Inside a lookahead, so that a character in two of the sets is not two ways to match.
  return { expression: `(?:(?=${sets.map(sourceOf).join("|")})[^])` };
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  return { expression: `(?:(?=${sourceOf(a)})${sourceOf(b)})` };
}

/** The code points from `low` to `high`, with their other cases if `folding` says so. */
export function range(low: number, high: number, folding: Folding): CharacterSet {
  let items = span(low, high);
  if (folding === "ascii") {
    items += shifted(low, high, 0x41, 0x20) + shifted(low, high, 0x61, -0x20);
  } else if (folding === "unicode") {
    const within = (point: number): boolean => point >= low && point <= high;
    for (const { point, upper, folded } of casedLetters()) {
      const matches = low === high ? folded === foldCase(low) : within(upper) || within(folded);
      if (matches && !within(point)) items += span(point, point);
    }
  }
  return { items };
}

/** The part of a range that is among the 26 letters from `first`, moved to the other case. */
function shifted(low: number, high: number, first: number, offset: number): string {
  const from = Math.max(low, first);
  const to = Math.min(high, first + 25);
  return from <= to ? span(from + offset, to + offset) : "";
}

function span(low: number, high: number): string {
  return low === high ? literal(low) : `${literal(low)}-${literal(high)}`;
}

function literal(point: number): string {
  const isLetter = point < 0x80 && (point | 0x20) >= 0x61 && (point | 0x20) <= 0x7a;
  return isLetter ? String.fromCharCode(point) : `\\u{${point.toString(16)}}`;
}

/** The same code point for all cases of a letter. */
export function foldCase(point: number): number {
  return convertCase(convertCase(point, "toUpperCase"), "toLowerCase");
}

/** Java converts one code point to one, so `ß` does not become `SS`. */
function convertCase(point: number, conversion: "toUpperCase" | "toLowerCase"): number {
  const converted = Array.from(String.fromCodePoint(point)[conversion]());
  return converted.length === 1 ? (converted[0].codePointAt(0) as number) : point;
}

interface CasedLetter {
  readonly point: number;
  readonly upper: number;
  readonly folded: number;
}

const END_OF_CASED_PLANES = 0x20000;
let cased: CasedLetter[] | undefined;

function casedLetters(): readonly CasedLetter[] {
  if (cased !== undefined) return cased;
  cased = [];
  for (let point = 0; point < END_OF_CASED_PLANES; point++) {
    if (!/\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(point))) continue;
    cased.push({ point, upper: convertCase(point, "toUpperCase"), folded: foldCase(point) });
  }
  return cased;
}
