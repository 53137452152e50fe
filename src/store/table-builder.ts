import { makeRoom } from "../support/limits.ts";
import type { Table, Value, ValuePool, ValueType } from "./values.ts";

const FIRST_CAPACITY = 64;
/** From this length on, the system backs an array with memory only as it is written, so spare room is free. */
const LAZILY_BACKED = 1 << 15;

/** Collects rows, by column. */
export class TableBuilder implements Table {
  size = 0;
  columns: Int32Array[];

  constructor(arity: number) {
    this.columns = Array.from({ length: arity }, () => new Int32Array(0));
  }

  /** Adds rows for the caller to fill, and gives the number of the first. `columns` may be replaced. */
  extend(count: number): number {
    const first = this.size;
    makeRoom(4 * count * this.columns.length);
    this.size += count;
    if (this.columns.length > 0 && this.size > this.columns[0].length) {
      const capacity = Math.max(FIRST_CAPACITY, this.size, first * (first < LAZILY_BACKED ? 2 : 8));
      makeRoom(4 * first * this.columns.length);
      this.columns = this.columns.map((old) => {
        const column = new Int32Array(capacity);
        column.set(old.subarray(0, first));
        return column;
      });
    }
    return first;
  }

  add(codes: readonly number[]): void {
    const row = this.extend(1);
    for (let column = 0; column < codes.length; column++) this.columns[column][row] = codes[column];
  }
}

export function emptyTable(arity: number): Table {
  return new TableBuilder(arity);
}

export function tableOfRows(
  rows: readonly (readonly Value[])[],
  types: readonly ValueType[],
  values: ValuePool,
): Table {
  const table = new TableBuilder(types.length);
  for (const row of rows) table.add(types.map((type, column) => values.encode(type, row[column])));
  return table;
}
