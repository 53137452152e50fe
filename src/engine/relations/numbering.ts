import type { Table } from "../../store/values.ts";
import { hashRows, prefetch, rehashed, sameRow, shiftFor } from "./hashing.ts";
import { grown, NO_VALUES, type Vectors } from "./vectors.ts";

const DIRECT_SPARSITY = 16;

/** Numbers distinct rows from zero, in order of first sight, and is the table of them. */
export class Numbering implements Table {
  size = 0;
  columns: Vectors;
  /** A slot is a row's hash and its number plus one, which is zero if the slot is free. */
  private table = NO_VALUES;
  private shift = 32;
  /** For one column of small values: by value, its number plus one. It spares most rows the hash table. */
  private direct = NO_VALUES;
  /** How many rows are in `direct`, and how many `highest` is the greatest of. */
  private learnt = 0;
  private measured = 0;
  private highest = 0;
  protected prefetched = 0;

  constructor(arity: number) {
    this.columns = new Array<Int32Array>(arity).fill(NO_VALUES);
    this.reserve(0);
  }

  number(rows: Vectors, count: number, numbers: Int32Array): void {
    if (rows.length === 1 && this.findDirectly(rows[0], count, numbers)) return;
    this.numberByHash(rows, count, numbers);
    if (rows.length === 1) this.learn();
  }

  /** Holds if all were found. */
  private findDirectly(values: Int32Array, count: number, numbers: Int32Array): boolean {
    const { direct } = this;
    for (let row = 0; row < count; row++) {
      const known = values[row] >>> 0 < direct.length ? direct[values[row]] : 0;
      if (known === 0) return false;
      numbers[row] = known - 1;
    }
    return true;
  }

  private learn(): void {
    const [values] = this.columns;
    for (; this.measured < this.size; this.measured++)
      this.highest = Math.max(this.highest, values[this.measured] >>> 0);
    if (this.highest > DIRECT_SPARSITY * this.size) return;
    if (this.highest >= this.direct.length)
      this.direct = grown(this.direct, this.highest + 1, this.direct.length, true);
    for (; this.learnt < this.size; this.learnt++) this.direct[values[this.learnt]] = this.learnt + 1;
  }

  private numberByHash(rows: Vectors, count: number, numbers: Int32Array): void {
    this.reserve(this.size + count);
    this.hash(rows, count, numbers);
    const { table, columns } = this;
    for (let row = 0; row < count; row++) {
      const slot = this.slotOf(rows, row, numbers[row]);
      if (table[slot + 1] === 0) {
        for (let index = 0; index < rows.length; index++) columns[index][this.size] = rows[index][row];
        table[slot] = numbers[row];
        table[slot + 1] = ++this.size;
      }
      numbers[row] = table[slot + 1] - 1;
    }
  }

  /** Gives -1 for a row that has no number. */
  find(rows: Vectors, count: number, numbers: Int32Array): void {
    const { direct } = this;
    if (direct.length > 0 && this.learnt === this.size) {
      const [values] = rows;
      for (let row = 0; row < count; row++)
        numbers[row] = values[row] >>> 0 < direct.length ? direct[values[row]] - 1 : -1;
      return;
    }
    this.hash(rows, count, numbers);
    const { table } = this;
    for (let row = 0; row < count; row++) numbers[row] = table[this.slotOf(rows, row, numbers[row]) + 1] - 1;
  }

  private hash(rows: Vectors, count: number, hashes: Int32Array): void {
    hashRows(rows, count, hashes);
    this.prefetched ^= prefetch(this.table, 2, this.shift, hashes, count);
  }

  private slotOf(rows: Vectors, row: number, hash: number): number {
    const { table, columns } = this;
    let slot = (hash >>> this.shift) << 1;
    while (
      table[slot + 1] !== 0 &&
      !(table[slot] === hash && sameRow(columns, table[slot + 1] - 1, rows, row))
    ) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }

  private reserve(entries: number): void {
    if (this.columns[0]?.length < entries)
      this.columns = this.columns.map((column) => grown(column, entries, this.size));
    const shift = shiftFor(entries);
    if (shift >= this.shift) return;
    this.table = rehashed(this.table, 2, 1, shift);
    this.shift = shift;
  }
}
