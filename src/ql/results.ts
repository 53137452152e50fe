/** A stretch of a source file: one-based and inclusive. Four zeros mean the whole file. */
export interface Location {
  /** The absolute path that the database gives; empty where there is no file. */
  readonly path: string;
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** In an alert about a Jupyter notebook: the same stretch within its cell. Cells of all kinds are numbered from 1. */
  readonly cell?: Omit<Location, "path" | "cell"> & { readonly number: number };
}

/** A value of a class, database type or newtype, as it describes itself. */
export interface Entity {
  /** Equal for the same value across the result sets of one query, and otherwise without meaning. */
  readonly id: number;
  readonly label: string;
  readonly location?: Location;
  /** The result of `getURL`, where that is not a place in a file. */
  readonly url?: string;
}

/** A date is its milliseconds since 1970 in UTC. */
export type Cell = number | string | boolean | Entity;

export interface ResultColumn {
  readonly name: string;
  readonly kind: "int" | "float" | "string" | "boolean" | "date" | "entity";
  /** Whether the column's static type has a way to give a location. */
  readonly located: boolean;
}

/** The rows of a `select` clause, named `#select`, or of a query predicate. */
export interface ResultSet {
  readonly name: string;
  readonly columns: readonly ResultColumn[];
  /** The columns of `order by`. */
  readonly order: readonly { readonly column: number; readonly descending: boolean }[];
  /** Sorted by `order`, then by what the cells show, so that no order depends on entity ids. */
  readonly rows: readonly (readonly Cell[])[];
}
