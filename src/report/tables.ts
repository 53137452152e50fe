// Result sets shown as they are, for `query run` and `bqrs decode`.
import type { Cell, Entity, ResultColumn, ResultSet } from "../ql/results.ts";
import { cellText, csvText, inertInSpreadsheets, jsonText } from "./cells.ts";
import { locationKey } from "./model.ts";
import { displayPlace } from "./places.ts";
import { printable } from "./terminal.ts";

export const ENTITY_PARTS = ["string", "url", "id"] as const;
export type EntityPart = (typeof ENTITY_PARTS)[number];

export interface TableOptions {
  /** The source root of the database that the rows came from, if there was one. */
  readonly root?: string;
  /** A column for each of these parts of an entity. Without it, each format shows what suits it. */
  readonly entities?: readonly EntityPart[];
  readonly titles: boolean;
}

export const TABLE_FORMATS = { text: textTables, csv: csvTables, json: jsonTables } as const;
export type TableFormat = keyof typeof TABLE_FORMATS;

/** A longer cell overruns its column instead of widening it for every row. */
const MAX_COLUMN_WIDTH = 120;

function textTables(sets: readonly ResultSet[], options: TableOptions): string {
  const show = (cell: Cell, { kind }: ResultColumn): string => {
    const location = typeof cell === "object" ? cell.location : undefined;
    const place = location?.path ? ` (${displayPlace(options.root ?? "/", location)})` : "";
    return printable(cellText(cell, kind) + place);
  };
  const tables = sets.map((set) => {
    const { columns, rows } = spreadEntities(set, options.entities);
    const texts = rows.map((row) => row.map((cell, index) => show(cell, columns[index])));
    const widths = columns.map(({ name }, index) =>
      texts.reduce(
        (width, row) => Math.max(width, Math.min(row[index].length, MAX_COLUMN_WIDTH)),
        name.length,
      ),
    );
    const pad = (text: string, index: number): string =>
      isNumeric(columns[index]) ? text.padStart(widths[index]) : text.padEnd(widths[index]);
    const line = (row: readonly string[]): string => `| ${row.map(pad).join(" | ")} |\n`;
    const rule = `+${widths.map((width) => "-".repeat(width + 2)).join("+")}+\n`;
    const titles = options.titles ? line(columns.map(({ name }) => name)) + rule : "";
    return (sets.length > 1 ? `${set.name}\n` : "") + titles + texts.map(line).join("");
  });
  return tables.join("\n");
}

function csvTables(sets: readonly ResultSet[], { root, entities, titles }: TableOptions): string {
  const field = (cell: Cell, column: ResultColumn): string => {
    const text = cellText(cell, column.kind);
    if (isNumeric(column) || column.kind === "boolean") return text;
    // Only a database brings in text that somebody else wrote.
    return csvText(root === undefined ? text : inertInSpreadsheets(text));
  };
  const tables = sets.map((set) => {
    const { columns, rows } = spreadEntities(set, entities);
    const lines = rows.map((row) => row.map((cell, index) => field(cell, columns[index])));
    if (titles) lines.unshift(columns.map(({ name }) => csvText(name)));
    return lines.map((line) => `${line.join(",")}\n`).join("");
  });
  return tables.join("\n");
}

/** In the shape of CodeQL's `bqrs decode --format json`. */
function jsonTables(sets: readonly ResultSet[], { entities = ["string", "url"] }: TableOptions): string {
  const value = (cell: Cell, { kind }: ResultColumn): unknown => {
    if (typeof cell === "object") return jsonEntity(cell, entities);
    // JSON has no dates, infinities or NaN.
    return kind === "date" || (kind === "float" && !Number.isFinite(cell)) ? cellText(cell, kind) : cell;
  };
  const tables = sets.map(({ name, columns, rows }) => [
    name,
    {
      columns: columns.map(jsonColumn),
      tuples: rows.map((row) => row.map((cell, index) => value(cell, columns[index]))),
    },
  ]);
  return jsonText(Object.fromEntries(tables));
}

export function jsonColumn({ name, kind }: ResultColumn): object {
  return { name, kind: kind === "int" ? "Integer" : kind[0].toUpperCase() + kind.slice(1) };
}

function jsonEntity({ id, label, location, url }: Entity, parts: readonly EntityPart[]): object {
  const { path, ...coordinates } = location ?? {};
  return {
    id: parts.includes("id") ? id : undefined,
    label: parts.includes("string") ? label : undefined,
    url: parts.includes("url") ? (url ?? (location && { uri: `file://${path}`, ...coordinates })) : undefined,
  };
}

function isNumeric({ kind }: ResultColumn): boolean {
  return kind === "int" || kind === "float";
}

function spreadEntities(set: ResultSet, parts: readonly EntityPart[] | undefined): ResultSet {
  if (parts === undefined) return set;
  const column = (name: string, part: EntityPart): ResultColumn => ({
    name: part === "string" ? name : `${part.toUpperCase()} for ${name}`,
    kind: part === "id" ? "int" : "string",
    located: false,
  });
  const cell = ({ id, label, location, url }: Entity, part: EntityPart): Cell =>
    part === "id"
      ? id
      : part === "string"
        ? label
        : (url ?? (location ? `file://${locationKey(location)}` : ""));
  return {
    ...set,
    columns: set.columns.flatMap((old) =>
      old.kind === "entity" ? parts.map((part) => column(old.name, part)) : old,
    ),
    rows: set.rows.map((row) =>
      row.flatMap((old) => (typeof old === "object" ? parts.map((part) => cell(old, part)) : old)),
    ),
  };
}
