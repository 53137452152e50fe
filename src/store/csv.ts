/** Reads CSV without a header into a table. */
import { type Diagnostic, inputError, QuernError } from "../support/diagnostic.ts";
import type { SourceText } from "../support/source.ts";
import { counted } from "../support/words.ts";
import { TableBuilder } from "./table-builder.ts";
import { type Table, type Value, ValuePool, type ValueType } from "./values.ts";

const [NEWLINE, RETURN, SPACE, QUOTE, ZERO] = [10, 13, 32, 34, 48];
/** Any number with this many digits fits in an int. */
const SAFE_DIGITS = 9;
/** In the order in which they are tried. */
const SEPARATORS: Readonly<Record<string, string>> = { ",": "comma", "\t": "tab", ";": "semicolon" };
/** The first line by which a file tells Excel its separator. */
const DECLARATION = /^"?sep=([,;\t])"?(?:[\r\n]|$)/;

/** The fields are parted by the first of comma, tab and semicolon with which every row fits the types. */
export function readCsv(
  source: SourceText,
  types: readonly ValueType[],
  values: ValuePool,
  warn?: (warning: Diagnostic) => void,
): Table {
  const [declaration = "", declared] = DECLARATION.exec(source.text) ?? [];
  const faults: QuernError[] = [];
  let first: { readonly table: Table; readonly separator: string } | undefined;
  for (const separator of declared ? [declared] : candidates(source, types.length)) {
    try {
      const table = readRows(source, declaration.length, separator, types, first ? new ValuePool() : values);
      if (first === undefined) first = { table, separator };
      else
        warn?.({
          severity: "warning",
          message: `${source.path} is split at ${SEPARATORS[first.separator]}s, though ${SEPARATORS[separator]}s would fit too`,
          hint: "to choose, make its first line `sep=` and the separator",
        });
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      faults.push(error);
    }
  }
  if (first !== undefined) return first.table;
  // The separator that was meant is likely the one that got furthest.
  const reach = ({ diagnostics }: QuernError): number => diagnostics[0].span?.start ?? 0;
  throw faults.reduce((best, fault) => (reach(fault) > reach(best) ? fault : best));
}

/** Those that the first row has. One column needs none, so a tab or a semicolon in it is text. */
function candidates({ text }: SourceText, width: number): string[] {
  const row = /(?:"[^"]*"|[^\r\n]){1,10000}/.exec(text)?.[0] ?? "";
  const present = Object.keys(SEPARATORS).filter((separator) => row.includes(separator));
  return width > 1 && present.length > 0 ? present : [","];
}

function readRows(
  source: SourceText,
  offset: number,
  separator: string,
  types: readonly ValueType[],
  values: ValuePool,
): Table {
  const { text } = source;
  const between = separator.charCodeAt(0);
  const table = new TableBuilder(types.length);
  const fail = (message: string, start: number, end: number): never => {
    const hint = `each row is ${types.join(", ")}, with commas, tabs or semicolons between, and there is no header`;
    throw inputError(message, { span: { source, start, end }, hint });
  };
  const endsField = (code: number): boolean =>
    code === between || code === NEWLINE || code === RETURN || Number.isNaN(code);
  // A spreadsheet writes an empty row as its separators. Where all the columns are strings, that is a row like any other.
  const filler = types.some((type) => type !== "string")
    ? `[ ${separator}]+`
    : types.length > 1
      ? " +"
      : "(?!)";
  const emptyRow = new RegExp(`${filler}(?![^\\r\\n])`, "y");
  let at = offset;

  function field(type: ValueType): number {
    const start = at;
    const quoted = text.charCodeAt(at) === QUOTE;
    if (quoted) {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text.charCodeAt(at) === QUOTE);
      if (at === 0) fail("this quote is never closed", start, start + 1);
    } else while (!endsField(text.charCodeAt(at))) at++;
    const content = quoted ? text.slice(start + 1, at - 1).replaceAll('""', '"') : text.slice(start, at);
    // Spreadsheets write semicolons where the comma is the decimal mark.
    const cell = type === "float" && separator === ";" ? content.replace(",", ".") : content;
    return values.encode(type, parseCell(cell, type) ?? fail(`this is not of type ${type}`, start, at));
  }

  while (at < text.length) {
    if (text.charCodeAt(at) === NEWLINE || text.charCodeAt(at) === RETURN) {
      at++;
      continue;
    }
    if (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === between) {
      emptyRow.lastIndex = at;
      if (emptyRow.test(text)) {
        at = emptyRow.lastIndex;
        continue;
      }
    }
    const row = table.extend(1);
    const rowStart = at;
    for (let column = 0; column < types.length; column++) {
      if (column > 0 && text.charCodeAt(at++) !== between)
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
    // Empty fields may follow.
    for (const end = at; text.charCodeAt(at) === between; ) {
      if (!endsField(text.charCodeAt(++at)))
        fail(`this row has more than ${counted(types.length, "field")}`, end, end + 1);
    }
    if (!endsField(text.charCodeAt(at)))
      fail(`expected a ${SEPARATORS[separator]} or a line break after the closing quote`, at, at + 1);
  }
  return table;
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
