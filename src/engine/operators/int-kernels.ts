/** The commonest built-ins on ints, run on whole vectors: an int is its own code, so nothing is decoded. */
import { threadOf } from "../builtins/index.ts";
import type { Vectors } from "../relations/vectors.ts";

/** Writes a result, or for a test a mark, for every row. */
export type Kernel = (terms: Vectors, count: number, results: Int32Array) => void;

/** By id, for the mode that takes the first two terms. */
export const INT_KERNELS: Readonly<Record<string, Kernel | undefined>> = {
  "less(int,int)"([left, right], count, marks): void {
    for (let row = 0; row < count; row++) marks[row] = left[row] < right[row] ? 1 : 0;
  },
  "lessOrEqual(int,int)"([left, right], count, marks): void {
    for (let row = 0; row < count; row++) marks[row] = left[row] <= right[row] ? 1 : 0;
  },
  "share(int,int)"([values, shares], count, marks): void {
    const [threads, thread] = [shares[0] >>> 16, shares[0] & 0xffff];
    for (let row = 0; row < count; row++) marks[row] = threadOf(values[row], threads) === thread ? 1 : 0;
  },
  "add(int,int,int)"([left, right], count, results): void {
    for (let row = 0; row < count; row++) results[row] = left[row] + right[row];
  },
  "subtract(int,int,int)"([left, right], count, results): void {
    for (let row = 0; row < count; row++) results[row] = left[row] - right[row];
  },
  "multiply(int,int,int)"([left, right], count, results): void {
    for (let row = 0; row < count; row++) results[row] = Math.imul(left[row], right[row]);
  },
};
