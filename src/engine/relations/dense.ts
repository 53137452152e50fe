/** Look-ups on one column of a complete relation whose values lie close together, as ids and interned codes do. */
import type { Index, Membership } from "./lookup.ts";
import { scratch, type Vectors } from "./vectors.ts";

export interface ValueRange {
  readonly lowest: number;
  /** How many values lie from the lowest to the highest. */
  readonly width: number;
}

export function rangeOf(column: Int32Array, size: number): ValueRange {
  let lowest = size === 0 ? 0 : column[0];
  let highest = lowest;
  for (let row = 1; row < size; row++) {
    const value = column[row];
    if (value < lowest) lowest = value;
    else if (value > highest) highest = value;
  }
  return { lowest, width: highest - lowest + 1 };
}

export class Bitset implements Membership {
  private readonly range: ValueRange;
  private readonly words: Int32Array;

  constructor(column: Int32Array, size: number, range: ValueRange) {
    const words = new Int32Array(Math.ceil(range.width / 32));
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
}

/** Row numbers sorted by key, and the offset at which each key's begin. */
export class OffsetIndex implements Index {
  private readonly range: ValueRange;
  private readonly offsets: Int32Array;
  private readonly rows: Int32Array;

  constructor(column: Int32Array, size: number, range: ValueRange) {
    const { lowest, width } = range;
    const offsets = new Int32Array(width + 1);
    const rows = new Int32Array(size);
    for (let row = 0; row < size; row++) offsets[column[row] - lowest]++;
    for (let key = 1; key <= width; key++) offsets[key] += offsets[key - 1];
    for (let row = size - 1; row >= 0; row--) rows[--offsets[column[row] - lowest]] = row;
    this.range = range;
    this.offsets = offsets;
    this.rows = rows;
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    this.find(keys, count, scratch.take(), counts);
    scratch.height--;
  }

  find(keys: Vectors, count: number, starts: Int32Array, counts: Int32Array): void {
    const { offsets } = this;
    const { lowest, width } = this.range;
    const key = keys[0];
    for (let row = 0; row < count; row++) {
      const place = (key[row] - lowest) >>> 0;
      if (place < width) {
        starts[row] = offsets[place];
        counts[row] = offsets[place + 1] - offsets[place];
      } else counts[row] = 0;
    }
  }

  read(position: number, count: number, rows: Int32Array, offset: number): number {
    const sorted = this.rows;
    for (let index = 0; index < count; index++) rows[offset + index] = sorted[position + index];
    return position + count;
  }
}
