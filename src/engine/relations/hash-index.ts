import type { Table } from "../../store/values.ts";
import { hashRows, prefetch, rehashed, sameRow, shiftFor } from "./hashing.ts";
import type { Index } from "./lookup.ts";
import { eachBatch, grown, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** A slot is a key's hash, its newest row, and its number of rows, which is zero if the slot is free. */
const STRIDE = 3;

/** An index on any columns, which keeps up with a growing relation. The rows of a key form a chain. */
export class HashIndex implements Index {
  private readonly relation: Table;
  private readonly key: readonly number[];
  private table = NO_VALUES;
  private shift = 32;
  private keys = 0;
  /** By row: the next older row with its key. Appending leaves the chains that are being read intact. */
  private older = NO_VALUES;
  private indexed = 0;
  private stored: Vectors = [];
  protected prefetched = 0;

  constructor(relation: Table, key: readonly number[]) {
    this.relation = relation;
    this.key = key;
    this.reserve(0);
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    this.find(keys, count, scratch.take(), counts);
    scratch.height--;
  }

  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void {
    if (this.indexed < this.relation.size) this.catchUp();
    const hashes = this.hash(keys, count);
    const { table } = this;
    for (let row = 0; row < count; row++) {
      const slot = this.slotOf(keys, row, hashes[row]);
      starts[row] = table[slot + 1];
      counts[row] = table[slot + 2];
    }
    scratch.height--;
  }

  read(position: number, count: number, rows: Int32Array, offset: number): number {
    const { older } = this;
    let row = position;
    for (let index = 0; index < count; index++) {
      rows[offset + index] = row;
      row = older[row];
    }
    return row;
  }

  private catchUp(): void {
    const { size, columns } = this.relation;
    if (this.older.length < size) this.older = grown(this.older, size);
    this.stored = this.key.map((column) => columns[column]);
    eachBatch(this.stored, this.indexed, size, (keys, count, firstRow) => this.add(keys, count, firstRow));
    this.indexed = size;
  }

  private add(keys: Vectors, count: number, firstRow: number): void {
    this.reserve(this.keys + count);
    const hashes = this.hash(keys, count);
    const { table, older } = this;
    for (let row = 0; row < count; row++) {
      const slot = this.slotOf(keys, row, hashes[row]);
      if (table[slot + 2]++ === 0) this.keys++;
      table[slot] = hashes[row];
      older[firstRow + row] = table[slot + 1];
      table[slot + 1] = firstRow + row;
    }
    scratch.height--;
  }

  private hash(keys: Vectors, count: number): Int32Array {
    const hashes = scratch.take();
    hashRows(keys, count, hashes);
    this.prefetched ^= prefetch(this.table, STRIDE, this.shift, hashes, count);
    return hashes;
  }

  private slotOf(keys: Vectors, row: number, hash: number): number {
    const { table } = this;
    let slot = (hash >>> this.shift) * STRIDE;
    while (
      table[slot + 2] !== 0 &&
      !(table[slot] === hash && sameRow(this.stored, table[slot + 1], keys, row))
    ) {
      slot += STRIDE;
      if (slot === table.length) slot = 0;
    }
    return slot;
  }

  private reserve(entries: number): void {
    const shift = shiftFor(entries);
    if (shift >= this.shift) return;
    this.table = rehashed(this.table, STRIDE, 2, shift);
    this.shift = shift;
  }
}
