import { parseBigInt } from "./bigint.ts";
import type { Builtin } from "./builtin.ts";
import { parseDate } from "./date.ts";
import { Declaration, method, multivaluedMethod, operator, predicateMethod } from "./define.ts";
import { parseFloatLiteral } from "./float-text.ts";
import { parseInt32 } from "./int.ts";
import { matchesLike } from "./like.ts";
import { rangeOf } from "./order.ts";

/** Strings are sequences of UTF-16 units. An index out of range gives no result. */
export function stringBuiltins(): Builtin[] {
  return [
    operator("add", ["string", "string"], "string", (v) => v[0] + v[1])
      .solve([0, 2], ([start, whole]) => (whole.startsWith(start) ? whole.slice(start.length) : undefined))
      .solve([1, 2], ([end, whole]) =>
        whole.endsWith(end) ? whole.slice(0, whole.length - end.length) : undefined,
      ),
    rangeOf("string"),

    method("length", ["string"], "int", (v) => v[0].length),
    predicateMethod("isLowercase", ["string"], ([text]) => !/\p{Uppercase}/u.test(text)),
    predicateMethod("isUppercase", ["string"], ([text]) => !/\p{Lowercase}/u.test(text)),
    predicateMethod("matches", ["string", "string"], (v) => matchesLike(v[0], v[1])),
    method("toLowerCase", ["string"], "string", (v) => v[0].toLowerCase()),
    method("toUpperCase", ["string"], "string", (v) => v[0].toUpperCase()),
    method("trim", ["string"], "string", (v) => trim(v[0])),
    method("replaceAll", ["string", "string", "string"], "string", ([text, from, to]) =>
      text.replaceAll(from, () => to),
    ),

    method("toString", ["string"], "string", (v) => v[0]).solve([1], (v) => v[0]),
    method("toInt", ["string"], "int", (v) => parseInt32(v[0])),
    method("toFloat", ["string"], "float", (v) => parseFloatLiteral(trim(v[0]))),
    method("toBigInt", ["string"], "bigint", (v) => parseBigInt(v[0])),
    method("toDate", ["string"], "date", (v) => parseDate(v[0])),

    ...slices(),
    ...searches(),
    ...urls(),
  ];
}

function slices(): Builtin[] {
  return [
    indexed("charAt", "string", 0, (text, i) => text[i]),
    indexed("codePointAt", "int", 0, (text, i) => text.codePointAt(i)),
    indexed("prefix", "string", 1, (text, i) => text.slice(0, i)),
    indexed("suffix", "string", 1, (text, i) => text.slice(i)),
    method("codePointCount", ["string", "int", "int"], "int", ([text, start, end]) =>
      isRange(text, start, end) ? Array.from(text.slice(start, end)).length : undefined,
    ),
    method("substring", ["string", "int", "int"], "string", ([text, start, end]) =>
      isRange(text, start, end) ? text.slice(start, end) : undefined,
    )
      .enumerate([0, 3], 2, ([text, part], emit) => {
        for (const start of occurrences(text, part, 0)) emit(start, start + part.length);
      })
      .enumerate([0, 1], 20, ([text, start], emit) => {
        for (let end = start; isRange(text, start, end); end++) emit(end, text.slice(start, end));
      })
      .enumerate([0, 2], 20, ([text, end], emit) => {
        for (let start = 0; isRange(text, start, end); start++) emit(start, text.slice(start, end));
      })
      .enumerate([0], 400, ([text], emit) => {
        for (let start = 0; start <= text.length; start++) {
          for (let end = start; end <= text.length; end++) emit(start, end, text.slice(start, end));
        }
      }),
  ];
}

/** A method of an index, which it can also enumerate: from zero to below the length plus `extra`. */
function indexed(
  name: string,
  result: "string" | "int",
  extra: number,
  at: (text: string, index: number) => string | number | undefined,
): Builtin {
  return method(name, ["string", "int"], result, (v) =>
    v[1] >= 0 && v[1] < v[0].length + extra ? at(v[0], v[1]) : undefined,
  ).enumerate([0], 20, ([text], emit) => {
    for (let i = 0; i < text.length + extra; i++) emit(i, at(text, i) as string | number);
  });
}

function searches(): Builtin[] {
  return [
    multivaluedMethod("indexOf", ["string", "string", "int"])
      .test(([text, part, i]) => isRange(text, i, i) && text.startsWith(part, i))
      .enumerate([0, 1], 2, ([text, part], emit) => {
        for (const i of occurrences(text, part, 0)) emit(i);
      }),
    method("indexOf", ["string", "string", "int", "int"], "int", ([text, part, n, start]) =>
      n < 0 ? undefined : occurrences(text, part, start, n + 1)[n],
    )
      .enumerate([0, 1, 3], 2, ([text, part, start], emit) => {
        for (const [n, i] of occurrences(text, part, start).entries()) emit(n, i);
      })
      .enumerate([0, 1], 40, ([text, part], emit) => {
        for (let start = 0; start <= text.length; start++) {
          for (const [n, i] of occurrences(text, part, start).entries()) emit(n, start, i);
        }
      }),
    multivaluedMethod("splitAt", ["string", "string", "string"]).enumerate([0, 1], 4, (v, emit) => {
      for (const field of new Set(split(v[0], v[1]))) emit(field);
    }),
    method("splitAt", ["string", "string", "int"], "string", (v) => split(v[0], v[1])[v[2]]).enumerate(
      [0, 1],
      4,
      (v, emit) => {
        const fields = split(v[0], v[1]);
        for (let i = 0; i < fields.length; i++) emit(i, fields[i]);
      },
    ),
  ];
}

function urls(): Builtin[] {
  return [
    new Declaration("function", "toUrl", ["string", "int", "int", "int", "int", "string"], false).solve(
      [0, 1, 2, 3, 4],
      (place) => `file://${place.slice(0, 5).join(":")}`,
    ),
    new Declaration("function", "toUrl", ["string", "int", "int", "int", "string"], false).solve(
      [0, 1, 2, 3],
      (place) => `file://${place.slice(0, 4).join(":")}`,
    ),
  ];
}

function isRange(text: string, start: number, end: number): boolean {
  return start >= 0 && start <= end && end <= text.length;
}

/** The first `limit` places, from `start` on, where `part` occurs. They may overlap. */
function occurrences(text: string, part: string, start: number, limit = Infinity): number[] {
  const found: number[] = [];
  for (let from = start; isRange(text, from, from) && found.length < limit; ) {
    const i = text.indexOf(part, from);
    if (i < 0) break;
    found.push(i);
    from = i + 1;
  }
  return found;
}

let lastSplit = { text: "", separator: "", fields: [] as readonly string[] };

/** Queries tend to ask for the fields of one string in turn, which would otherwise be quadratic. */
function split(text: string, separator: string): readonly string[] {
  if (lastSplit.text !== text || lastSplit.separator !== separator) {
    lastSplit = { text, separator, fields: text.split(separator) };
  }
  return lastSplit.fields;
}

const SPACE = 0x20;

/** As in Java, white space is the space and the control characters below it. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}
