import type { ValueType } from "./values.ts";

/** The tables and entity types of a database, as a `.dbscheme` file declares them. */
export interface Schema {
  /** The text that it was read from. */
  readonly text: string;
  readonly tables: ReadonlyMap<string, TableSchema>;
  /** By name, with the `@`. */
  readonly types: ReadonlyMap<string, EntityType>;
}

export interface TableSchema {
  readonly name: string;
  readonly columns: readonly ColumnSchema[];
  /** Sets of columns, each of which identifies a row. */
  readonly keys: readonly (readonly number[])[];
}

export interface ColumnSchema {
  readonly name: string;
  readonly type: ValueType;
  /** For a column of entities. */
  readonly entityType?: string;
  /** The column's values are what makes up its entity type: it is not a `ref`. */
  readonly defines: boolean;
}

export interface EntityType {
  readonly name: string;
  /** The members of a union, or the cases of a split. */
  readonly subtypes: string[];
  readonly supertypes: string[];
  /** The rows that list its entities. A union has none. */
  readonly sources: EntitySource[];
}

export interface EntitySource {
  readonly table: TableSchema;
  readonly column: number;
  /** For a case: only the rows with this value in this column. */
  readonly only?: { readonly column: number; readonly value: number };
}
