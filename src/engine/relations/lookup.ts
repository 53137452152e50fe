import type { Vectors } from "./vectors.ts";

/** Tells which keys a relation has. */
export interface Membership {
  /** Sets `counts[i]` to zero if key `i` is absent, and to a positive number if not. */
  test(keys: Vectors, count: number, counts: Int32Array): void;
  /** Promises that it is not used again. */
  dispose?(): void;
}

/** Finds the rows of a relation that have a key. */
export interface Index extends Membership {
  /** If it has them in one array: the row numbers, by position. */
  readonly rows?: Int32Array;
  /** If it has `rows`: a column by position. */
  clustered?(column: Int32Array): Int32Array;
  /** For each key, where its rows start and how many they are. */
  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void;
  /** Copies `count` row numbers, from `position` on, to `rows` at `offset`. Returns the position after them. */
  read(position: number, count: number, rows: Int32Array, offset: number): number;
}

/** A stretch of rows, which every (empty) key matches: a scan, or the news of a recursive predicate. */
export class RowRange implements Index {
  from = 0;
  to = 0;

  test(_keys: Vectors, count: number, counts: Int32Array): void {
    counts.fill(this.to - this.from, 0, count);
  }

  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void {
    starts.fill(this.from, 0, count);
    this.test(keys, count, counts);
  }

  read(position: number, count: number, rows: Int32Array, offset: number): number {
    for (let index = 0; index < count; index++) rows[offset + index] = position + index;
    return position + count;
  }
}
