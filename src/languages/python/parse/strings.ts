import type { Node } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { expressions } from "./expressions.ts";

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|([\s\S]))/g;
const SIMPLE: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** `\N{...}` stays as it is written, since its names are a large table. */
function decode(written: string, prefix: string): string {
  const text = written.includes("\r") ? written.replace(/\r\n?/g, "\n") : written;
  // Python 2's raw Unicode strings keep one escape.
  if (prefix === "ur")
    return text.replace(/\\(?:\\|u([\da-fA-F]{4}))/g, (whole, unit) =>
      unit === undefined ? whole : String.fromCharCode(Number.parseInt(unit, 16)),
    );
  if (prefix.includes("r")) return text;
  return text.replace(ESCAPE, (whole, byte, unit, point, octal, letter) => {
    if (letter !== undefined) return SIMPLE[letter] ?? whole;
    if (prefix.includes("b") && (unit ?? point) !== undefined) return whole;
    return String.fromCodePoint(
      Math.min(
        0x10ffff,
        octal === undefined ? Number.parseInt(byte ?? unit ?? point, 16) : Number.parseInt(octal, 8),
      ),
    );
  });
}

/** Strings that stand side by side are one. */
export function strings(cursor: Cursor): Node {
  const { start } = cursor;
  const values: Node[] = [];
  let prefixes = "";
  while (cursor.token.kind === "string" || cursor.token.kind === "fstart") {
    const { kind, text, start: from } = cursor.advance();
    const [opening, letters, quote] = /^(\w*)("""|'''|.)/.exec(text) as RegExpExecArray;
    const prefix = letters.toLowerCase();
    prefixes += prefix;
    if (kind === "string")
      values.push(
        cursor.node("Str", from, {
          text: decode(text.slice(opening.length, -quote.length), prefix),
          bytes: false,
        }),
      );
    else {
      values.push(...pieces(cursor, prefix));
      if (!cursor.acceptKind("fend")) cursor.fail("the end of the string");
    }
  }
  if (/[ft]/.test(prefixes))
    return cursor.node("JoinedStr", start, { template: prefixes.includes("t"), values });
  return cursor.node("Str", start, {
    text: values.map((value) => (value.type === "Str" ? value.text : "")).join(""),
    bytes: prefixes.includes("b"),
  });
}

function pieces(cursor: Cursor, prefix: string): Node[] {
  const found: Node[] = [];
  for (;;) {
    const { start, text } = cursor.token;
    if (cursor.acceptKind("ftext"))
      found.push(
        cursor.node("Str", start, { text: decode(text.replace(/([{}])\1/g, "$1"), prefix), bytes: false }),
      );
    else if (cursor.accept("{")) {
      const value = expressions(cursor);
      cursor.accept("=");
      const from = cursor.start;
      const format_spec = cursor.accept(":")
        ? cursor.node("JoinedStr", from, { template: false, values: pieces(cursor, prefix) })
        : undefined;
      cursor.expect("}");
      found.push(cursor.node("FormattedValue", start, { value, format_spec }));
    } else return found;
  }
}
