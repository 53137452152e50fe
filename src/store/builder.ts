import { memoised } from "../support/collections.ts";
import type { SourceText } from "../support/source.ts";
import type { Database, Provenance } from "./database.ts";
import type { Schema, TableSchema } from "./schema.ts";
import { TableBuilder } from "./table-builder.ts";
import { type Value, ValuePool } from "./values.ts";

/** Makes a database in memory. */
export class DatabaseBuilder {
  readonly schema: Schema;
  readonly values = new ValuePool();
  private readonly tables = new Map<string, TableBuilder>();
  private readonly sources = new Map<string, SourceText>();
  private nextId = 1;

  constructor(schema: Schema) {
    this.schema = schema;
  }

  /** Sets aside consecutive entity ids, and gives the first. */
  newIds(count: number): number {
    this.nextId += count;
    return this.nextId - count;
  }

  table(name: string): TableBuilder {
    return memoised(this.tables, name, () => new TableBuilder(this.columnsOf(name).length));
  }

  add(name: string, row: readonly Value[]): void {
    this.table(name).add(
      this.columnsOf(name).map(({ type }, column) => this.values.encode(type, row[column])),
    );
  }

  /** Adds rows that are laid end to end. Their entities count from `firstId`, and their strings are places in `strings`. */
  addCells(tables: Readonly<Record<string, Int32Array>>, strings: readonly string[], firstId: number): void {
    const stringCodes = Int32Array.from(strings, (text) => this.values.strings.intern(text));
    for (const [name, cells] of Object.entries(tables)) {
      const columns = this.columnsOf(name);
      const width = columns.length;
      const table = this.table(name);
      const firstRow = table.extend(cells.length / width);
      for (const [column, { type }] of columns.entries()) {
        if (type === "string") recode(cells, column, width, table.columns[column], firstRow, stringCodes);
        else shift(cells, column, width, table.columns[column], firstRow, type === "entity" ? firstId : 0);
      }
    }
  }

  archive(source: SourceText): void {
    this.sources.set(source.path, source);
  }

  finish(provenance: Provenance): Database {
    const { schema, values, sources } = this;
    return {
      ...provenance,
      schema,
      values,
      table: (name): TableBuilder => this.table(name),
      sourcePaths: (): string[] => [...sources.keys()],
      source: (path): SourceText | undefined => sources.get(path),
    };
  }

  private columnsOf(name: string): TableSchema["columns"] {
    return (this.schema.tables.get(name) as TableSchema).columns;
  }
}

function shift(
  cells: Int32Array,
  column: number,
  width: number,
  codes: Int32Array,
  firstRow: number,
  offset: number,
): void {
  for (let cell = column, row = firstRow; cell < cells.length; cell += width)
    codes[row++] = offset + cells[cell];
}

function recode(
  cells: Int32Array,
  column: number,
  width: number,
  codes: Int32Array,
  firstRow: number,
  meanings: Int32Array,
): void {
  for (let cell = column, row = firstRow; cell < cells.length; cell += width)
    codes[row++] = meanings[cells[cell]];
}
