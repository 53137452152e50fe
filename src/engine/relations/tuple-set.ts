import { hashRows, prefetch, rehashed, sameRow, shiftFor } from "./hashing.ts";
import type { Membership } from "./lookup.ts";
import { recycle } from "./pool.ts";
import { NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** Removes duplicates for a relation. */
export interface TupleSet extends Membership {
  /** Lists in `fresh` the rows that were not yet members, and returns how many. `size` is how many were. */
  add(rows: Vectors, count: number, size: number, fresh: Int32Array): number;
}

/** Open addressing. A slot is a hash, zero if free, and a witness. */
abstract class FlatSet {
  protected table = NO_VALUES;
  protected shift = 32;
  /** Keeps prefetching from being optimised away. */
  protected prefetched = 0;

  dispose(): void {
    recycle(this.table);
  }

  protected reserve(entries: number): void {
    const shift = shiftFor(entries);
    if (shift >= this.shift) return;
    this.table = rehashed(this.table, 2, 0, shift);
    this.shift = shift;
  }

  protected hash(rows: Vectors, count: number): Int32Array {
    const hashes = scratch.take();
    hashRows(rows, count, hashes);
    this.prefetched ^= prefetch(this.table, 2, this.shift, hashes, count);
    return hashes;
  }
}

/** Up to two columns. The witness is the last, so a slot is the whole tuple and a probe is one cache miss. */
export class NarrowSet extends FlatSet implements TupleSet {
  /** The witnesses of the tuples whose hash is the one that marks a free slot. */
  private zeroes: Set<number> | undefined;

  add(rows: Vectors, count: number, size: number, fresh: Int32Array): number {
    this.reserve(size + count);
    const hashes = this.hash(rows, count);
    const witnesses = rows.length === 2 ? rows[1] : hashes;
    const { table, shift } = this;
    const mask = table.length - 1;
    let added = 0;
    for (let row = 0; row < count; row++) {
      const hash = hashes[row];
      const witness = witnesses[row];
      if (hash === 0) {
        this.zeroes ??= new Set();
        if (this.zeroes.size < this.zeroes.add(witness).size) fresh[added++] = row;
        continue;
      }
      let slot = (hash >>> shift) << 1;
      while (table[slot] !== 0 && (table[slot] !== hash || table[slot + 1] !== witness))
        slot = (slot + 2) & mask;
      if (table[slot] !== 0) continue;
      table[slot] = hash;
      table[slot + 1] = witness;
      fresh[added++] = row;
    }
    scratch.height--;
    return added;
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    this.reserve(0);
    const hashes = this.hash(keys, count);
    const witnesses = keys.length === 2 ? keys[1] : hashes;
    const { table, shift } = this;
    const mask = table.length - 1;
    for (let row = 0; row < count; row++) {
      const hash = hashes[row];
      const witness = witnesses[row];
      let slot = (hash >>> shift) << 1;
      while (table[slot] !== 0 && (table[slot] !== hash || table[slot + 1] !== witness))
        slot = (slot + 2) & mask;
      counts[row] = table[slot] !== 0 || (hash === 0 && this.zeroes?.has(witness)) ? 1 : 0;
    }
    scratch.height--;
  }
}

/** Any number of columns. The witness is the tuple's row in the relation. */
export class WideSet extends FlatSet implements TupleSet {
  private readonly relation: { readonly columns: Vectors };

  constructor(relation: { readonly columns: Vectors }) {
    super();
    this.relation = relation;
  }

  add(rows: Vectors, count: number, size: number, fresh: Int32Array): number {
    this.reserve(size + count);
    const hashes = this.hash(rows, count);
    const { table } = this;
    let added = 0;
    for (let row = 0; row < count; row++) {
      const slot = this.slotOf(rows, row, hashes[row] | 1, size, fresh);
      if (table[slot] !== 0) continue;
      table[slot] = hashes[row] | 1;
      table[slot + 1] = size + added;
      fresh[added++] = row;
    }
    scratch.height--;
    return added;
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    this.reserve(0);
    const hashes = this.hash(keys, count);
    for (let row = 0; row < count; row++) {
      counts[row] = this.table[this.slotOf(keys, row, hashes[row] | 1, 0x7fffffff, NO_VALUES)] & 1;
    }
    scratch.height--;
  }

  /** The slot that holds the row, or the free one where it belongs. Rows from `stored` on are still in the batch. */
  private slotOf(rows: Vectors, row: number, hash: number, stored: number, fresh: Int32Array): number {
    const { table } = this;
    const mask = table.length - 1;
    for (let slot = (hash >>> this.shift) << 1; ; slot = (slot + 2) & mask) {
      if (table[slot] === 0) return slot;
      if (table[slot] !== hash) continue;
      const witness = table[slot + 1];
      const holder = witness < stored ? this.relation.columns : rows;
      const place = witness < stored ? witness : fresh[witness - stored];
      // Setting the hash's low bit lost the guarantee on the first column.
      if (holder[0][place] === rows[0][row] && sameRow(holder, place, rows, row)) return slot;
    }
  }
}
