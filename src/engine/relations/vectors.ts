import { obtain } from "./pool.ts";

/** Rows move through the engine this many at a time: few enough to stay in the cache, enough to hide calls. */
export const BATCH = 2048;

/** One vector for each column of a batch. */
export type Vectors = readonly Int32Array[];

/**
 * Scratch vectors, taken and given back in stack order as batches are pushed down a pipeline, so that
 * running a plan allocates nothing.
 */
class VectorStack {
  /** Assigning an earlier value gives back all that was taken since. */
  height = 0;
  private readonly vectors: Int32Array[] = [];

  take(): Int32Array {
    if (this.height === this.vectors.length) this.vectors.push(new Int32Array(BATCH));
    return this.vectors[this.height++];
  }

  takeMany(count: number): Int32Array[] {
    const taken: Int32Array[] = [];
    for (let index = 0; index < count; index++) taken.push(this.take());
    return taken;
  }
}

export const scratch: VectorStack = new VectorStack();

/** `target[offset + i] = source[rows[i]]` */
export function gather(
  source: Int32Array,
  rows: Int32Array,
  count: number,
  target: Int32Array,
  offset = 0,
): void {
  for (let index = 0; index < count; index++) target[offset + index] = source[rows[index]];
}

/** Visits rows `from` to `to` of whole columns a batch at a time, without copying them. */
export function eachBatch(
  columns: Vectors,
  from: number,
  to: number,
  visit: (batch: Vectors, count: number, firstRow: number) => void,
): void {
  for (let row = from; row < to; row += BATCH) {
    const batch = row === 0 ? columns : columns.map((column) => column.subarray(row));
    visit(batch, Math.min(BATCH, to - row), row);
  }
}

/** From this length on, the system backs an array with memory only as it is written, so spare room is free. */
const LAZILY_BACKED = 1 << 18;

/** A copy of the first `used` values of `vector`, with room for at least `length`. The rest holds anything, unless it is `zeroed`. */
export function grown(vector: Int32Array, length: number, used = vector.length, zeroed = false): Int32Array {
  const larger = obtain(
    Math.max(length, vector.length * (vector.length < LAZILY_BACKED ? 2 : 4)),
    zeroed,
    used,
  );
  larger.set(used === vector.length ? vector : vector.subarray(0, used));
  return larger;
}

export const NO_VALUES: Int32Array = new Int32Array(0);
