/** What a test prints, in the format of CodeQL's `.expected` files. */
import { basename } from "node:path";
import { portableRelative } from "../../packs/paths.ts";
import type { Cell, Entity, ResultColumn, ResultSet } from "../../ql/results.ts";
import { cellText } from "../../report/cells.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import { isWithin } from "../../support/paths.ts";

/** A result set as text that is not yet escaped. An entity with a location takes two cells. */
export interface TextTable {
  readonly name: string;
  readonly rows: readonly (readonly string[])[];
}

/** The lines of a test's output. */
export interface TestOutput {
  readonly diagnostics: readonly string[];
  /** By name. A lone set has no name line, and the empty name. */
  readonly sets: ReadonlyMap<string, readonly string[]>;
}

const NO_LOCATION = "file://:0:0:0:0";
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "|": "\\|",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

/** Renders and sorts the rows. Paths below `folder`, which has forward slashes, become relative to it. */
export function textTable({ name, columns, order, rows }: ResultSet, folder: string): TextTable {
  const render = (cell: Cell, { kind, located }: ResultColumn): string[] => {
    const text = cellText(cell, kind).replaceAll(`${folder}/`, "");
    const label = text === folder ? "." : text;
    return located ? [placeOf(cell as Entity, folder), label] : [label];
  };
  // The rows arrive in the order of `order by`, so only those that it leaves tied are sorted.
  let run = 0;
  let runKey: string | undefined;
  const rendered = rows.map((row) => {
    const cells = row.map((cell, column) => render(cell, columns[column]));
    const key = JSON.stringify(order.map(({ column }) => cells[column]));
    if (key !== runKey) run++;
    runKey = key;
    return { run, cells: cells.flat(), keys: cells.flat().map((cell) => escapeCell(cell).split(/(\d+)/)) };
  });
  rendered.sort((a, b) => a.run - b.run || compareLists(a.keys, b.keys, compareNaturally));
  return { name, rows: rendered.map(({ cells }) => cells) };
}

function placeOf({ location, url }: Entity, folder: string): string {
  if (location === undefined) return url ?? NO_LOCATION;
  const { path, startLine, startColumn, endLine, endColumn } = location;
  const file = path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : `file://${path}`;
  return `${file}:${startLine}:${startColumn}:${endLine}:${endColumn}`;
}

function escapeCell(text: string): string {
  return text.replace(
    /[^ -~]|[\\|]/g,
    (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Each text comes split into runs, of which every second one is digits. */
function compareNaturally(a: readonly string[], b: readonly string[]): number {
  return compareLists(a, b, (x, y, index) => {
    if (x === y) return 0;
    return (index % 2 === 1 && Number(BigInt(x) - BigInt(y))) || (x < y ? -1 : 1);
  });
}

function compareLists<T>(
  a: readonly T[],
  b: readonly T[],
  compare: (x: T, y: T, index: number) => number,
): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = compare(a[index], b[index], index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function testOutput(
  diagnostics: readonly Diagnostic[],
  tables: readonly TextTable[],
  folder: string,
): TestOutput {
  const line = (row: readonly string[]): string => `| ${row.map(escapeCell).join(" | ")} |`;
  return {
    diagnostics: diagnostics.map((diagnostic) => diagnosticLine(diagnostic, folder)),
    sets: new Map(tables.map(({ name, rows }) => [tables.length === 1 ? "" : name, rows.map(line)])),
  };
}

function diagnosticLine({ severity, message, span }: Diagnostic, folder: string): string {
  const text = `${severity.toUpperCase()}: ${message.replaceAll(`${folder}/`, "").replace(/\s*\n\s*/g, " ")}`;
  if (span === undefined) return text;
  const { source } = span;
  const file = isWithin(folder, source.path) ? portableRelative(folder, source.path) : basename(source.path);
  const { line, column } = source.positionAt(span.start);
  return `${text} (${file}:${line},${column}-${source.positionAt(span.end).column})`;
}

export function parseOutput(text: string): TestOutput {
  const diagnostics: string[] = [];
  const sets = new Map<string, string[]>();
  let name = "";
  for (const line of text.replace(/^\uFEFF/, "").split(/\r?\n/)) {
    if (line.trim() === "") continue;
    if (/^(WARNING|ERROR): /.test(line)) {
      diagnostics.push(line);
      continue;
    }
    const isRow = line.startsWith("|");
    if (!isRow) name = line;
    const rows = sets.get(name) ?? [];
    sets.set(name, rows);
    if (isRow) rows.push(line);
  }
  return { diagnostics, sets };
}

/** The order of sets and of diagnostics means nothing, so those that `model` has too keep its order. */
export function formatOutput({ diagnostics, sets }: TestOutput, model?: TestOutput): string {
  const names = arranged([...sets.keys()], [...(model?.sets.keys() ?? [])]);
  const lines = names.flatMap((name) => [...(name === "" ? [] : [name]), ...(sets.get(name) ?? [])]);
  return [...arranged(diagnostics, model?.diagnostics ?? []), ...lines].map((line) => `${line}\n`).join("");
}

function arranged(items: readonly string[], model: readonly string[]): string[] {
  const rank = (item: string): number => (model.includes(item) ? model.indexOf(item) : model.length);
  return items.toSorted((a, b) => rank(a) - rank(b));
}
