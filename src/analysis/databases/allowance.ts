/** How much source fits the memory limit, and which files are given up when it does not all fit. */
import type { FileFacts } from "../../extract/facts.ts";
import type { FileOutcome } from "../../extract/one-file.ts";
import {
  DEFAULT_TIME_LIMIT,
  describeLimit,
  type Keeper,
  LimitReached,
  type Resource,
  type ResourceLimits,
} from "../../support/limits.ts";
import {
  collectGarbage,
  defaultMemoryLimit,
  MemoryGauge,
  roomForArrays,
  roomUnder,
} from "../../support/memory.ts";

export type ReadingLimits = Required<ResourceLimits>;

export function readingLimits({
  memoryLimit = defaultMemoryLimit(),
  timeLimit = DEFAULT_TIME_LIMIT,
}: ResourceLimits = {}): ReadingLimits {
  return { memoryLimit, timeLimit };
}

/** The bytes that are free for reading. Garbage is only collected if it could be a large part of them. */
export function roomToRead({ memoryLimit }: ReadingLimits): number {
  if (roomUnder(memoryLimit) < memoryLimit / 2) collectGarbage();
  return Math.max(0, roomForArrays(memoryLimit));
}

/** The fault of a file that was not read because of a limit. */
export function givenUpFault(resource: Resource, limits: ReadingLimits): string {
  return `given up, to keep within ${describeLimit(resource, limits)}`;
}

export function limitReached(resource: Resource, limits: ReadingLimits): LimitReached {
  return new LimitReached(resource, [{ severity: "error", message: givenUpFault(resource, limits) }]);
}

/** Holds reading and linking to the limits. */
export class ReadingKeeper implements Keeper {
  private readonly limits: ReadingLimits;
  private readonly gauge: MemoryGauge;
  private deadline = Infinity;

  constructor(limits: ReadingLimits) {
    this.limits = limits;
    this.gauge = new MemoryGauge(limits.memoryLimit);
    this.restartClock();
  }

  restartClock(): void {
    this.deadline = performance.now() + this.limits.timeLimit;
  }

  checkTime(): void {
    if (performance.now() > this.deadline) throw limitReached("time", this.limits);
  }

  makeRoom(bytes: number): void {
    const shortage = this.gauge.fits(bytes) ? undefined : this.gauge.shortageAfterCollecting(bytes);
    if (shortage !== undefined) throw limitReached(shortage, this.limits);
  }
}

const STRING_BYTES = 32;

/** About what a file adds to a database. */
export function bytesOf({ cells, strings }: FileFacts): number {
  const tables = Object.values(cells).reduce((sum, { byteLength }) => sum + byteLength, 0);
  return strings.reduce((sum, { length }) => sum + STRING_BYTES + length, tables);
}

export function sizeOf(files: readonly FileOutcome[]): number {
  return files.reduce((sum, { text = "" }) => sum + text.length, 0);
}

/**
 * The largest files, without which the rest have at most `characters` of text. Giving up those leaves the most files, and
 * they are the likeliest to have been generated.
 */
export function largestBeyond<File extends FileOutcome>(files: readonly File[], characters: number): File[] {
  let excess = sizeOf(files) - characters;
  const largest: File[] = [];
  for (const file of files.toSorted((a, b) => (b.text?.length ?? 0) - (a.text?.length ?? 0))) {
    if (excess <= 0 || file.text === undefined) break;
    excess -= file.text.length;
    largest.push(file);
  }
  return largest;
}
