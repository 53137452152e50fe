/** Large arrays are used again: the first touch of fresh memory costs many times what filling it does. */

import { makeRoom } from "../../support/limits.ts";

const SMALLEST = 1 << 12;
/** The most that is kept idle, in ints. */
const IDLE_LIMIT = 1 << 24;

/** By the logarithm of their length. */
const idle: Int32Array[][] = Array.from({ length: 32 }, () => []);
const lent = new WeakSet<Int32Array>();
let idleLength = 0;

/**
 * An array of at least `length`, with any contents unless they are to be `zeroed`. A power of two is met exactly. Only
 * what is `written` at once has to fit the memory limit now: the system backs the rest when it is reached.
 */
export function obtain(length: number, zeroed = false, written = length): Int32Array {
  if (length < SMALLEST) return new Int32Array(length);
  const order = 32 - Math.clz32(length - 1);
  const used = idle[order]?.pop();
  if (used === undefined) makeRoom(4 * written);
  const array = used ?? new Int32Array(2 ** order);
  if (used !== undefined) idleLength -= used.length;
  if (used !== undefined && zeroed) used.fill(0);
  lent.add(array);
  return array;
}

/** Promises that nothing reads the array any more. One that `obtain` did not give is left alone. */
export function recycle(array: Int32Array): void {
  if (
    array.length < SMALLEST ||
    !lent.delete(array) ||
    idleLength + array.length > IDLE_LIMIT ||
    array.length > IDLE_LIMIT / 4
  )
    return;
  idle[31 - Math.clz32(array.length)].push(array);
  idleLength += array.length;
}

export function emptyPool(): void {
  for (const arrays of idle) arrays.length = 0;
  idleLength = 0;
}
