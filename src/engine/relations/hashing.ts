import { makeRoom } from "../../support/limits.ts";
import { obtain, recycle } from "./pool.ts";
import type { Vectors } from "./vectors.ts";

export const GOLDEN_RATIO: number = 0x9e3779b1 | 0;

/**
 * Hashes rows a column at a time. Each round is a bijection, so rows with equal hashes and equal later
 * columns have equal first columns: tables need not store or compare the first.
 */
export function hashRows(columns: Vectors, count: number, hashes: Int32Array): void {
  if (columns.length === 0) {
    hashes.fill(1, 0, count);
    return;
  }
  const first = columns[0];
  for (let row = 0; row < count; row++) hashes[row] = Math.imul(first[row] + 1, GOLDEN_RATIO);
  for (let index = 1; index < columns.length; index++) {
    const column = columns[index];
    for (let row = 0; row < count; row++) {
      const hash = Math.imul(hashes[row] ^ (hashes[row] >>> 15), 0x85ebca6b);
      hashes[row] = Math.imul((hash ^ (hash >>> 13)) + column[row], GOLDEN_RATIO);
    }
  }
}

/** Holds if two rows whose hashes are equal are equal. */
export function sameRow(left: Vectors, leftRow: number, right: Vectors, rightRow: number): boolean {
  for (let index = 1; index < left.length; index++) {
    if (left[index][leftRow] !== right[index][rightRow]) return false;
  }
  return true;
}

/** Above this many slots a table no longer fits the cache. */
export const CACHED_SLOTS: number = 1 << 15;

/**
 * Reads each row's home slot ahead of probing. These loads do not depend on each other, so their cache
 * misses overlap, which those of the probes cannot. The sum is returned so that the loads are not dead code.
 */
export function prefetch(
  table: Int32Array,
  stride: number,
  shift: number,
  hashes: Int32Array,
  count: number,
): number {
  let sum = 0;
  if (table.length < CACHED_SLOTS * stride) return sum;
  for (let row = 0; row < count; row++) sum ^= table[(hashes[row] >>> shift) * stride];
  return sum;
}

/** The shift that takes a hash to a slot of a table that `entries` fill to at most three quarters. */
export function shiftFor(entries: number): number {
  return Math.clz32(Math.max(7, Math.ceil(entries / 0.75)));
}

/**
 * A larger copy of a table whose slots start with a hash, and are free where the field at `marker` is zero.
 * Slots come from the top bits of the hash, so the copy runs through both tables in order.
 */
export function rehashed(old: Int32Array, stride: number, marker: number, shift: number): Int32Array {
  if (stride !== 2) makeRoom(4 * stride * 2 ** (32 - shift));
  const table = stride === 2 ? obtain(2 ** (33 - shift), true) : new Int32Array(stride * 2 ** (32 - shift));
  for (let from = 0; from < old.length; from += stride) {
    if (old[from + marker] === 0) continue;
    let slot = (old[from] >>> shift) * stride;
    while (table[slot + marker] !== 0) slot = slot + stride === table.length ? 0 : slot + stride;
    for (let field = 0; field < stride; field++) table[slot + field] = old[from + field];
  }
  recycle(old);
  return table;
}
