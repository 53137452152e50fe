import type { RankIndex } from "./dense.ts";
import type { Index } from "./lookup.ts";
import { obtain, recycle } from "./pool.ts";
import { gather, scratch, type Vectors } from "./vectors.ts";

/** Up to this many values are sorted by insertion. */
const SHORT = 32;

/**
 * An index on two columns of a complete relation, of which the leading one nearly decides the row, as an instruction
 * does in `operands(instruction, index, _)`. It finds the few rows of the leading value by that column's own index, and
 * searches those for the other. Building it is one pass in order, where a hash table takes a cache miss for each row.
 */
export class PairIndex implements Index {
  /** By the leading column, and then by the other. */
  readonly rows: Int32Array;
  private readonly leading: RankIndex;
  /** Which of the two keys is the leading one. */
  private readonly place: number;
  /** The other column, in the order of `rows`. */
  private readonly others: Int32Array;

  /** Gives nothing if many rows are in long stretches that are out of order, as hashing is quicker than sorting those. */
  static of(leading: RankIndex, place: number, other: Int32Array, size: number): PairIndex | undefined {
    const index = new PairIndex(leading, place, other, size);
    const { offsets } = leading;
    let allowance = size >>> 4;
    for (let key = 0; offsets.length > 0 && offsets[key] < size; key++) {
      const start = offsets[key];
      const end = offsets[key + 1];
      if (end - start <= SHORT) index.sortShort(start, end);
      else if (!isSorted(index.others, start, end)) {
        allowance -= end - start;
        if (allowance < 0) return void index.dispose();
        index.sortLong(start, end, other);
      }
    }
    return index;
  }

  private constructor(leading: RankIndex, place: number, other: Int32Array, size: number) {
    this.leading = leading;
    this.place = place;
    this.rows = obtain(size);
    this.rows.set(leading.rows.subarray(0, size));
    this.others = obtain(size);
    gather(other, this.rows, size, this.others);
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    this.find(keys, count, scratch.take(), counts);
    scratch.height--;
  }

  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void {
    const { others } = this;
    const wanted = keys[1 - this.place];
    this.leading.find([keys[this.place]], count, starts, counts);
    for (let row = 0; row < count; row++) {
      if (counts[row] === 0) continue;
      const end = starts[row] + counts[row];
      const first = firstAtLeast(others, starts[row], end, wanted[row]);
      starts[row] = first;
      counts[row] = firstAtLeast(others, first, end, wanted[row] + 1) - first;
    }
  }

  read(position: number, count: number, rows: Int32Array, offset: number): number {
    const sorted = this.rows;
    for (let index = 0; index < count; index++) rows[offset + index] = sorted[position + index];
    return position + count;
  }

  dispose(): void {
    recycle(this.rows);
    recycle(this.others);
  }

  private sortLong(start: number, end: number, other: Int32Array): void {
    const { rows, others } = this;
    rows.subarray(start, end).sort((a, b) => other[a] - other[b] || a - b);
    for (let at = start; at < end; at++) others[at] = other[rows[at]];
  }

  private sortShort(start: number, end: number): void {
    const { rows, others } = this;
    for (let next = start + 1; next < end; next++) {
      const value = others[next];
      const row = rows[next];
      let at = next;
      for (; at > start && others[at - 1] > value; at--) {
        others[at] = others[at - 1];
        rows[at] = rows[at - 1];
      }
      others[at] = value;
      rows[at] = row;
    }
  }
}

function firstAtLeast(sorted: Int32Array, start: number, end: number, least: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isSorted(values: Int32Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (values[at - 1] > values[at]) return false;
  return true;
}
