/** Reads CSV without a header into a table. */
import { inputError } from "../support/diagnostic.ts";
import type { SourceText } from "../support/source.ts";
import { counted } from "../support/words.ts";
import { TableBuilder } from "./table-builder.ts";
import type { Table, Value, ValuePool, ValueType } from "./values.ts";

const [NEWLINE, RETURN, QUOTE, COMMA, ZERO] = [10, 13, 34, 44, 48];
/** Any number with this many digits fits in an int. */
const SAFE_DIGITS = 9;

export function readCsv(source: SourceText, types: readonly ValueType[], values: ValuePool): Table {
  const { text } = source;
  const table = new TableBuilder(types.length);
  const fail = (message: string, start: number, end: number): never => {
    const hint = `each row is ${types.join(", ")}, with commas between, and there is no header`;
    throw inputError(message, { span: { source, start, end }, hint });
  };
  let at = 0;

  function field(type: ValueType): number {
    const start = at;
    const quoted = text.charCodeAt(at) === QUOTE;
    if (quoted) {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text.charCodeAt(at) === QUOTE);
      if (at === 0) fail("this quote is never closed", start, start + 1);
    } else while (!endsField(text.charCodeAt(at))) at++;
    const content = quoted ? text.slice(start + 1, at - 1).replaceAll('""', '"') : text.slice(start, at);
    return values.encode(type, parseCell(content, type) ?? fail(`this is not of type ${type}`, start, at));
  }

  while (at < text.length) {
    if (text.charCodeAt(at) === NEWLINE || text.charCodeAt(at) === RETURN) {
      at++;
      continue;
    }
    const row = table.extend(1);
    const rowStart = at;
    for (let column = 0; column < types.length; column++) {
      if (column > 0 && text.charCodeAt(at++) !== COMMA)
        fail(`this row has only ${counted(column, "field")}`, rowStart, at - 1);
      // Plain digits are most of a large input, and need no string.
      let end = at;
      let number = 0;
      if (types[column] === "int") {
        for (
          let digit = text.charCodeAt(end) - ZERO;
          digit >= 0 && digit <= 9;
          digit = text.charCodeAt(++end) - ZERO
        ) {
          number = number * 10 + digit;
        }
      }
      const isPlain = end > at && end - at <= SAFE_DIGITS && endsField(text.charCodeAt(end));
      if (isPlain) at = end;
      table.columns[column][row] = isPlain ? number : field(types[column]);
    }
    if (text.charCodeAt(at) === COMMA)
      fail(`this row has more than ${counted(types.length, "field")}`, at, at + 1);
    if (!endsField(text.charCodeAt(at)))
      fail("expected a comma or a line break after the closing quote", at, at + 1);
  }
  return table;
}

function endsField(code: number): boolean {
  return code === COMMA || code === NEWLINE || code === RETURN || Number.isNaN(code);
}

function parseCell(text: string, type: ValueType): Value | undefined {
  if (type === "string") return text;
  const word = text.trim();
  if (type === "boolean") return /^(true|false)$/i.test(word) ? word.toLowerCase() === "true" : undefined;
  if (type === "bigint") return /^-?\d+$/.test(word) ? BigInt(word) : undefined;
  const number = type === "date" ? Date.parse(word.replace(/(?<=[ T][\d:.]+)$/, "Z")) : Number(word);
  if (word === "" || (Number.isNaN(number) && !(type === "float" && word === "NaN"))) return undefined;
  if (type === "float" || type === "date") return number;
  return /^[-+]?\d+$/.test(word) && number === (number | 0) ? number | 0 : undefined;
}
