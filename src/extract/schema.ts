/**
 * A language's tables, defined once. The definition yields the dbscheme text and the types of the rows
 * that its front end may write.
 */

import { parseDbscheme } from "../store/dbscheme.ts";
import type { Schema } from "../store/schema.ts";
import { memoised } from "../support/collections.ts";
import { SourceText } from "../support/source.ts";

type Primitive = "int" | "string" | "boolean" | "float";
export type EntityType = `@${string}`;

/** `name: type`. `new @t` defines the members of `@t`; `unique @t` refers to each at most once. */
export type ColumnDefinition =
  `${string}: ${Primitive | EntityType | `new ${EntityType}` | `unique ${EntityType}`}`;

export interface TableDefinition {
  readonly doc: string;
  readonly columns: readonly ColumnDefinition[];
  /** Splits the entities that the table defines by its `kind` column: kind `n` is the `n`th type. */
  readonly kinds?: readonly EntityType[];
}

export interface SchemaDefinition {
  readonly tables: Readonly<Record<string, TableDefinition>>;
  readonly unions: Readonly<Record<EntityType, readonly EntityType[]>>;
}

type Cell<Column> = Column extends `${string}: string`
  ? string
  : Column extends `${string}: boolean`
    ? boolean
    : number;

/** The values of one row of a table with these columns. */
export type Row<Columns extends readonly ColumnDefinition[]> = {
  -readonly [Index in keyof Columns]: Cell<Columns[Index]>;
};

/** The tables of every language. */
export const COMMON_TABLES = {
  files: { doc: "Files, by absolute path.", columns: ["id: new @file", "name: string"] },
  folders: { doc: "Folders, by absolute path.", columns: ["id: new @folder", "name: string"] },
  containerparent: {
    doc: "The folder that holds a file or folder.",
    columns: ["parent: @container", "child: unique @container"],
  },
  sourceLocationPrefix: { doc: "The absolute path of the source root.", columns: ["prefix: string"] },
  locations_default: {
    doc: "Stretches of files: one-based and inclusive.",
    columns: [
      "id: new @location_default",
      "file: @file",
      "beginLine: int",
      "beginColumn: int",
      "endLine: int",
      "endColumn: int",
    ],
  },
  diagnostics: {
    doc: "Why a file, or a part of it, could not be analysed.",
    columns: ["file: @file", "line: int", "column: int", "message: string"],
  },
  file_references: {
    doc: "The extracted file that an element names.",
    columns: ["referrer: @file_referrer", "file: @file"],
  },
} as const satisfies SchemaDefinition["tables"];

export const COMMON_UNIONS = {
  "@container": ["@file", "@folder"],
  "@location": ["@location_default"],
} as const satisfies SchemaDefinition["unions"];

const schemas = new Map<SchemaDefinition, Schema>();

export function schemaOf(definition: SchemaDefinition): Schema {
  return memoised(schemas, definition, () =>
    parseDbscheme(new SourceText("dbscheme", dbschemeText(definition))),
  );
}

function dbschemeText({ tables, unions }: SchemaDefinition): string {
  return [
    ...Object.entries(tables).map(([name, table]) => tableText(name, table)),
    ...Object.entries(unions).map(([name, members]) => `${name} = ${members.join(" | ")};\n`),
  ].join("\n");
}

function tableText(name: string, { doc, columns, kinds }: TableDefinition): string {
  const text = `/** ${doc} */\n${name}(\n${columns.map(columnText).join(",\n")}\n);\n`;
  if (kinds === undefined) return text;
  const cases = kinds.map((type, kind) => `${kind} = ${type}`).join("\n| ");
  return `${text}\ncase ${columns[0].slice(columns[0].indexOf("@"))}.kind of\n  ${cases};\n`;
}

function columnText(column: ColumnDefinition): string {
  const [name, type] = column.split(": ");
  if (type.startsWith("new ")) return `  unique int ${name}: ${type.slice("new ".length)}`;
  if (type.startsWith("unique ")) return `  unique int ${name}: ${type.slice("unique ".length)} ref`;
  return `  ${type.startsWith("@") ? "int" : type} ${name}: ${type} ref`;
}
