/**
 * Lets code at any depth keep to the limits of the work that it is part of, without being handed them. A loop that may run
 * long or take much memory calls `spend`, and whatever allocates much at once calls `makeRoom` first:
 *
 *     makeRoom(4 * count);
 *     const order = new Int32Array(count);
 *     while (pending.length > 0) {
 *       spend();
 *       ...
 *     }
 *
 * Both cost a subtraction, do nothing outside `keepingTo`, and throw `LimitReached` when the work has to stop.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import { QuernError } from "./diagnostic.ts";
import { MEGABYTE } from "./memory.ts";

export interface ResourceLimits {
  /** How long each query, or the reading of each file, may take, in milliseconds. */
  readonly timeLimit?: number;
  /** The most bytes that the process may hold. The default is `defaultMemoryLimit()`. */
  readonly memoryLimit?: number;
}

/** That of a scan. An author who runs one query can watch it, and has none. */
export const DEFAULT_TIME_LIMIT: number = 10 * 60_000;

/** The heap is the part of memory that holds JavaScript's objects, on which Node sets a limit of its own. */
export type Resource = "memory" | "heap" | "time";

/** From the megabytes of `--ram` and the seconds of `--timeout`, of which zero means no limit. */
export function limitsFrom({ ram, timeout }: { ram?: number; timeout?: number }): ResourceLimits {
  return {
    memoryLimit: ram && ram * MEGABYTE,
    timeLimit: timeout === 0 ? Infinity : timeout && timeout * 1000,
  };
}

export function describeLimit(
  resource: Resource,
  { timeLimit, memoryLimit }: Required<ResourceLimits>,
): string {
  if (resource === "heap") return "the limit of Node's heap (NODE_OPTIONS=--max-old-space-size=MEGABYTES)";
  return resource === "time"
    ? `the time limit of ${timeLimit / 1000} s (--timeout)`
    : `the memory limit of ${Math.round(memoryLimit / MEGABYTE)} MB (--ram)`;
}

export class LimitReached extends QuernError {
  readonly resource: Resource;

  constructor(resource: Resource, diagnostics: QuernError["diagnostics"]) {
    super(diagnostics);
    this.resource = resource;
    // V8's own trace holds the receiver of each frame, and so all the memory that the error is thrown to free.
    this.stack = String(this.stack);
  }
}

/** Its methods throw `LimitReached`. */
export interface Keeper {
  checkTime(): void;
  makeRoom(bytes: number): void;
}

const STEPS_BETWEEN_CHECKS = 1 << 13;
const BYTES_BETWEEN_CHECKS = MEGABYTE;

/** Scans that a program runs at the same time each have their own. */
const keepers = new AsyncLocalStorage<Keeper>();
let steps = 0;
let bytesLeft = 0;

/** `work` may be asynchronous. */
export function keepingTo<T>(keeper: Keeper, work: () => T): T {
  return keepers.run(keeper, work);
}

/** A step is a small piece of work, such as a token read or an edge followed, that takes up to a few hundred bytes. */
export function spend(count = 1): void {
  steps -= count;
  if (steps >= 0) return;
  steps = STEPS_BETWEEN_CHECKS;
  const keeper = keepers.getStore();
  keeper?.checkTime();
  keeper?.makeRoom(0);
}

export function makeRoom(bytes: number): void {
  bytesLeft -= bytes;
  if (bytesLeft >= 0) return;
  bytesLeft = BYTES_BETWEEN_CHECKS;
  keepers.getStore()?.makeRoom(bytes);
}
