/** Look-ups on one column of a complete relation whose values lie close together, as ids and interned codes do. */
import { memoised } from "../../support/collections.ts";
import type { Index, Membership } from "./lookup.ts";
import { obtain, recycle } from "./pool.ts";
import { BATCH, gather, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

export interface ValueRange {
  readonly lowest: number;
  /** How many values lie from the lowest to the highest. */
  readonly width: number;
}

/** How much wider than the number of rows a column's range may be for a bit a value to pay. */
const SPARSITY = 512;

/** Gives nothing if the values lie too far apart. */
export function denseRangeOf(column: Int32Array, size: number): ValueRange | undefined {
  let lowest = size === 0 ? 0 : column[0];
  let highest = lowest;
  for (let row = 1; row < size; row++) {
    const value = column[row];
    if (value < lowest) lowest = value;
    else if (value > highest) highest = value;
  }
  const width = highest - lowest + 1;
  return width <= Math.min(SPARSITY * (size + 8), 2 ** 30) ? { lowest, width } : undefined;
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class Bitset implements Membership {
  protected readonly range: ValueRange;
  protected readonly words: Int32Array;

  constructor(column: Int32Array, size: number, range: ValueRange) {
    const words = obtain(Math.ceil(range.width / 32), true);
    const { lowest } = range;
    for (let row = 0; row < size; row++) {
      const bit = column[row] - lowest;
      words[bit >>> 5] |= 1 << bit;
    }
    this.range = range;
    this.words = words;
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    const { words } = this;
    const { lowest, width } = this.range;
    const key = keys[0];
    for (let row = 0; row < count; row++) {
      const bit = (key[row] - lowest) >>> 0;
      counts[row] = bit < width ? (words[bit >>> 5] >>> bit) & 1 : 0;
    }
  }

  dispose(): void {
    recycle(this.words);
  }
}

/**
 * Row numbers sorted by key. A key's place among those that occur is the number of bits before its own, so the
 * index of a few keys from a wide range still fits the cache, and a miss touches one word.
 */
export class RankIndex extends Bitset implements Index {
  readonly rows: Int32Array;
  /** For each word, the bits in those before it. */
  private readonly before: Int32Array;
  private readonly copies = new Map<Int32Array, Int32Array>();
  private readonly size: number;
  /** Where the rows of each key start. It is empty if no key has two rows. */
  readonly offsets: Int32Array;

  constructor(column: Int32Array, size: number, range: ValueRange) {
    super(column, size, range);
    const length = Math.ceil(range.width / 32);
    this.before = obtain(length);
    let keys = 0;
    for (let word = 0; word < length; word++) {
      this.before[word] = keys;
      keys += bitCount(this.words[word]);
    }
    const offsets = keys === size ? NO_VALUES : obtain(keys + 2, true);
    const rows = obtain(size);
    const ranks = scratch.take();
    for (let first = 0; keys < size && first < size; first += BATCH) {
      const count = this.rank(column, first, Math.min(BATCH, size - first), ranks);
      for (let row = 0; row < count; row++) offsets[ranks[row] + 2]++;
    }
    for (let key = 2; keys < size && key < keys + 2; key++) offsets[key] += offsets[key - 1];
    for (let first = 0; first < size; first += BATCH) {
      const count = this.rank(column, first, Math.min(BATCH, size - first), ranks);
      if (keys === size) for (let row = 0; row < count; row++) rows[ranks[row]] = first + row;
      else for (let row = 0; row < count; row++) rows[offsets[ranks[row] + 1]++] = first + row;
    }
    scratch.height--;
    this.offsets = offsets;
    this.rows = rows;
    this.size = size;
  }

  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void {
    const { offsets } = this;
    this.rank(keys[0], 0, count, starts);
    if (offsets.length === 0) for (let row = 0; row < count; row++) counts[row] = ~starts[row] >>> 31;
    else {
      for (let row = 0; row < count; row++) {
        const rank = starts[row];
        if (rank >= 0) starts[row] = offsets[rank];
        counts[row] = rank < 0 ? 0 : offsets[rank + 1] - offsets[rank];
      }
    }
  }

  read(position: number, count: number, rows: Int32Array, offset: number): number {
    const sorted = this.rows;
    for (let index = 0; index < count; index++) rows[offset + index] = sorted[position + index];
    return position + count;
  }

  /** A column in the order of `rows`, so that the values of one key are read in a run. */
  clustered(column: Int32Array): Int32Array {
    return memoised(this.copies, column, () => {
      const copy = obtain(this.size);
      gather(column, this.rows, this.size, copy);
      return copy;
    });
  }

  override dispose(): void {
    this.copies.forEach(recycle);
    for (const array of [this.words, this.before, this.offsets, this.rows]) recycle(array);
  }

  /** Gives -1 for a key that does not occur. */
  private rank(keys: Int32Array, first: number, count: number, ranks: Int32Array): number {
    const { words, before } = this;
    const { lowest, width } = this.range;
    for (let row = 0; row < count; row++) {
      const bit = (keys[first + row] - lowest) >>> 0;
      const word = bit < width ? words[bit >>> 5] : 0;
      ranks[row] = (word >>> bit) & 1 ? before[bit >>> 5] + bitCount(word & ~(-1 << bit)) : -1;
    }
    return count;
  }
}
