// Reads data extension files.
import type { SourceText } from "../support/source.ts";
import type { Extension, ModelValue } from "./types.ts";
import { Field } from "./yaml.ts";

export function parseExtensions(source: SourceText): Extension[] {
  return parseUsualLayout(source) ?? parseAnyLayout(source);
}

export function parseAnyLayout(source: SourceText): Extension[] {
  const top = Field.parse(source);
  if (top.isEmpty) return [];
  if (!top.entries().some(([key]) => key === "extensions")) {
    throw top.fault("a data extension file needs `extensions`", "start the file with `extensions:`");
  }
  return (top.get("extensions")?.list("each extension") ?? []).map((item) => {
    item.allowOnly(["addsTo", "data"]);
    const target = item.require("addsTo");
    const rows = item.get("data")?.list("each row") ?? [];
    return {
      pack: target.require("pack").text(),
      predicate: target.require("extensible").text(),
      rows: rows.map((row) => row.list().map(modelValue)),
      file: source.path,
      offsets: rows.map((row) => row.span.start),
    };
  });
}

function modelValue(cell: Field): ModelValue {
  const { scalar } = cell;
  if (typeof scalar === "string" || typeof scalar === "number" || typeof scalar === "boolean") return scalar;
  throw cell.fault(
    "a value in a row must be a string, a number or a boolean",
    'write "" for an empty string',
  );
}

/** The end of a line, and then any lines that are blank or comments. */
const BREAK = String.raw`(?: +#.*| *)(?:\r?\n|$)(?: *(?:#.*)?(?:\r?\n|$))*`;
const NAME = String.raw`([a-zA-Z][\w/-]*)`;
const START = new RegExp(String.raw`(?: *(?:#.*)?\r?\n)*(?:---${BREAK})?extensions:${BREAK}`, "y");
const HEADER = new RegExp(
  String.raw`( *)- addsTo:${BREAK}\1(   +)pack: +${NAME}${BREAK}\1\2extensible: +${NAME}${BREAK}\1  data:( +\[\])?${BREAK}`,
  "y",
);
const ROW_START = /( *)- +(?=\[)/y;
const CELL =
  /[[,] *(?:"((?:[^"\\\r\n]|\\["\\/nt])*)"|'((?:[^'\r\n]|'')*)'|(0|-?[1-9]\d*)|([Tt]rue|[Ff]alse)) */y;
const ROW_END = new RegExp(String.raw`\]${BREAK}`, "y");

/**
 * Reads the layout that nearly all such files have, one quoted row a line, many times faster than a YAML parser.
 * Gives up at anything else, so that every oddity and error is left to `parseAnyLayout`.
 */
export function parseUsualLayout({ path, text }: SourceText): Extension[] | undefined {
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match !== null) offset = pattern.lastIndex;
    return match;
  };

  if (take(START) === null) return undefined;
  const extensions: Extension[] = [];
  let itemIndent: string | undefined;
  while (offset < text.length) {
    const header = take(HEADER);
    itemIndent ??= header?.[1];
    if (header === null || header[1] !== itemIndent) return undefined;
    const [, , , pack, predicate, noRows] = header;
    const rows: ModelValue[][] = [];
    const offsets: number[] = [];
    let rowIndent: number | undefined;
    for (let start = take(ROW_START); start !== null; start = take(ROW_START)) {
      rowIndent ??= start[1].length;
      if (noRows || start[1].length !== rowIndent || rowIndent < itemIndent.length + 2) return undefined;
      offsets.push(offset);
      const row: ModelValue[] = [];
      do {
        const cell = take(CELL);
        if (cell === null) return undefined;
        row.push(cellValue(cell));
      } while (text[offset] === ",");
      if (take(ROW_END) === null) return undefined;
      rows.push(row);
    }
    extensions.push({ pack, predicate, rows, file: path, offsets });
  }
  return extensions;
}

function cellValue([, double, single, integer, boolean]: RegExpExecArray): ModelValue {
  if (double !== undefined) return double.includes("\\") ? double.replace(/\\(.)/g, unescaped) : double;
  if (single !== undefined) return single.replaceAll("''", "'");
  return integer !== undefined ? Number(integer) : boolean.toLowerCase() === "true";
}

function unescaped(_: string, letter: string): string {
  return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
}
