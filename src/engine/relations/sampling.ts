import { hashRows } from "./hashing.ts";
import { BATCH, gather, scratch, type Vectors } from "./vectors.ts";

/**
 * Estimates how many rows share the key of a row picked at random, which weighs a skewed key as a join
 * would. By the birthday paradox, a few times the square root of the rows show enough collisions to tell.
 */
export function sampleFanout(key: Vectors, size: number): number {
  if (size < 2) return size;
  const count = Math.min(size, BATCH, 16 + 4 * Math.ceil(Math.sqrt(size)));
  const height = scratch.height;
  const hashes = scratch.take();
  hashRows(count === size ? key : pick(key, size, count), count, hashes);
  hashes.subarray(0, count).sort();
  let collisions = 0;
  for (let index = 1, run = 0; index < count; index++) {
    run = hashes[index] === hashes[index - 1] ? run + 1 : 0;
    collisions += run;
  }
  scratch.height = height;
  return 1 + ((size - 1) * collisions) / ((count * (count - 1)) / 2);
}

/** Distinct rows, scattered since neighbours tend to share keys, and the same on every run. */
function pick(columns: Vectors, size: number, count: number): Vectors {
  const picked = new Set<number>();
  for (let seed = size; picked.size < count; ) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    picked.add(Math.floor(((seed >>> 0) / 2 ** 32) * size));
  }
  const rows = Int32Array.from(picked);
  return columns.map((column) => {
    const sample = scratch.take();
    gather(column, rows, count, sample);
    return sample;
  });
}
