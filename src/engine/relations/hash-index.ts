import type { Table } from "../../store/values.ts";
import { hashRows, prefetch, rehashed, sameRow, shiftFor } from "./hashing.ts";
import type { Index } from "./lookup.ts";
import { eachBatch, grown, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** A slot is a key's hash, its newest row, and its number of rows, which is zero if the slot is free. */
const STRIDE = 3;
const END_OF_RUN = -1;
const FEWEST_HOPS = 8;

/**
 * An index on any columns, which keeps up with a growing relation. The rows of a key form a chain. Each hop along
 * one is a cache miss that the next must wait for, so the stretches that are read often are laid out in runs.
 * A position is a row, or the complement of a place in the runs.
 */
export class HashIndex implements Index {
  private readonly relation: Table;
  private readonly key: readonly number[];
  private table = NO_VALUES;
  private shift = 32;
  private keys = 0;
  /** By row: the position of the next older row with its key. Appending leaves the chains that are being read intact. */
  private older = NO_VALUES;
  /** Each run is some rows, `END_OF_RUN`, and the position of the next. */
  private runs = NO_VALUES;
  private laid = 0;
  private hops = 0;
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
    const { older, runs } = this;
    let next = position;
    let hops = 0;
    for (let index = offset, end = offset + count; index < end; ) {
      if (next >= 0) {
        rows[index++] = next;
        next = older[next];
        hops++;
        continue;
      }
      let at = ~next;
      while (index < end && runs[at] !== END_OF_RUN) rows[index++] = runs[at++];
      next = runs[at] === END_OF_RUN ? runs[at + 1] : ~at;
    }
    this.hops += hops;
    // Runs take memory, so only an index that is read over and over gets any.
    if (hops >= FEWEST_HOPS && 4 * hops >= count && position >= 0 && this.hops > 2 * this.indexed)
      this.lay(rows.subarray(offset, offset + count), next);
    return next;
  }

  /** Links the first of `rows` to a copy of the others. Runs never move, as a position in one may be held. */
  private lay(rows: Int32Array, next: number): void {
    const start = this.laid;
    this.laid += rows.length + 1;
    if (this.runs.length < this.laid) this.runs = grown(this.runs, this.laid, start);
    this.runs.set(rows.subarray(1), start);
    this.runs[this.laid - 2] = END_OF_RUN;
    this.runs[this.laid - 1] = next;
    this.older[rows[0]] = ~start;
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
