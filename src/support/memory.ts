/** How much memory the process may hold, and whether it does. */
import { totalmem } from "node:os";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export const MEGABYTE: number = 2 ** 20;

/**
 * Half of a machine, which has other work to do, but three quarters of a container, which has none, or of a machine so
 * small that half is little. `container` is what Node reads from a cgroup: zero, nothing or a huge number if there is none.
 */
export function defaultMemoryLimit(machine = totalmem(), container = process.constrainedMemory()): number {
  const ofMachine = Math.max(machine / 2, Math.min(0.75 * machine, 2048 * MEGABYTE));
  const limit = container > 0 && container < machine ? 0.75 * container : ofMachine;
  return Math.floor(limit / MEGABYTE) * MEGABYTE;
}

const IS_NODE_20 = process.versions.node.startsWith("20.");
/** A collection of the young objects, of which later versions of Node keep more, may take this much at once. */
const MARGIN_BYTES = (IS_NODE_20 ? 24 : 40) * MEGABYTE;

/** What work may fill. The rest of the limit is for what is taken between two looks, and for writing the report. */
export function ceilingOf(limit: number): number {
  return limit - Math.min(limit / 4, MARGIN_BYTES + limit / 25);
}

/** The bytes that the process can still take. */
export function roomUnder(limit: number): number {
  return ceilingOf(limit) - process.memoryUsage.rss();
}

/** Node itself, and Quern's code. */
const FIXED_BYTES = 56 * MEGABYTE;

/**
 * The bytes that arrays can still take. The C library keeps freed ones of up to 32 MB for the next, so a process that has
 * once been at the ceiling may stay there with little in use, and can do much more work without growing.
 */
export function roomForArrays(limit: number): number {
  const { rss, heapTotal, external } = process.memoryUsage();
  return ceilingOf(limit) - Math.min(rss, FIXED_BYTES + heapTotal + external);
}

/** V8 ends the whole process when a thread's heap is full, whatever the machine has left. */
export function roomInHeap(): number {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return 0.75 * limit - used;
}

type Collector = (options?: object) => void;

let collect: Collector | undefined;
/** Later versions of Node keep the pages that they free, and over 100 MB for young objects, unless they are told not to. */
const SHRINKING = IS_NODE_20 ? [] : [{ type: "major", execution: "sync", flavor: "last-resort" }];

export function collectGarbage(): void {
  if (collect === undefined) setFlagsFromString("--expose-gc");
  collect ??= runInNewContext("gc") as Collector;
  // The second waits for the first to have freed its buffers.
  collect(...SHRINKING);
  collect();
}

/** No thread fills memory faster than this many bytes in a millisecond. */
const FASTEST_GROWTH = 4 * MEGABYTE;
/** With less than this share of the limit left after a collection, there would be little but collections from then on. */
const LEAST_SLACK = 0.03;
const SETTLING_MILLISECONDS = 40;

/** The share of the space between the ceiling and the limit that may be used while much of the memory is only held. */
const LEEWAY = 0.6;

/** Holds a thread to the limit of its process. It goes by resident memory, as the system and a container do. */
export class MemoryGauge {
  private readonly limit: number;
  /** How far the ceiling is raised. */
  private leeway = 0;
  /** At the last look, less what has been asked for since. */
  private room = 0;
  private lookedAt = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Whether `bytes` more fit as things are. Far from the limit, it seldom has to ask the system. */
  fits(bytes: number): boolean {
    const now = performance.now();
    this.room -= bytes;
    if (this.room > (now - this.lookedAt) * FASTEST_GROWTH) return true;
    this.lookedAt = now;
    this.room = Math.min(roomUnder(this.limit) + this.leeway - bytes, roomInHeap());
    return this.room > 0;
  }

  /** What is still too full for `bytes` more once garbage has been collected, if anything. */
  shortageAfterCollecting(bytes: number): "memory" | "heap" | undefined {
    const ceiling = ceilingOf(this.limit);
    const slack = LEAST_SLACK * Math.min(this.limit, getHeapStatistics().heap_size_limit);
    const pause = new Int32Array(new SharedArrayBuffer(4));
    this.room = 0;
    this.leeway = 0;
    for (let before = Infinity; ; ) {
      collectGarbage();
      const rss = process.memoryUsage.rss();
      if (roomInHeap() < slack) return "heap";
      if (rss + bytes + slack < ceiling) return undefined;
      // Pages go back to the system in the background, as do those of a thread that has just been ended.
      if (rss < before - MEGABYTE) {
        before = rss;
        Atomics.wait(pause, 0, 0, SETTLING_MILLISECONDS);
        continue;
      }
      if (roomForArrays(this.limit) < bytes + slack) return "memory";
      this.leeway = LEEWAY * (this.limit - ceiling);
      return rss + bytes < ceiling + this.leeway ? undefined : "memory";
    }
  }
}
