/** Work that is worth a thread of its own. A job takes settings once, and then items; all are plain data. */

import { type ResourceLimits, Worker } from "node:worker_threads";
import { packagePath } from "../../support/installation.ts";
import type { checker } from "../authoring/check-queries.ts";
import type { extractor } from "../databases/read-files.ts";
import type { finder } from "../evaluation/portable-batch.ts";
import type { tester } from "../testing/run.ts";

interface Jobs {
  check: typeof checker;
  extract: typeof extractor;
  find: typeof finder;
  test: typeof tester;
}

export type JobName = keyof Jobs;
export type Settings<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Item<Name extends JobName> = Parameters<ReturnType<Jobs[Name]>>[0];
export type Outcome<Name extends JobName> = Awaited<ReturnType<ReturnType<Jobs[Name]>>>;
type Performer<Name extends JobName> = (item: Item<Name>) => Outcome<Name> | Promise<Outcome<Name>>;

const LOADERS: { [Name in JobName]: () => Promise<Jobs[Name]> } = {
  check: async () => (await import("../authoring/check-queries.ts")).checker,
  extract: async () => (await import("../databases/read-files.ts")).extractor,
  find: async () => (await import("../evaluation/portable-batch.ts")).finder,
  test: async () => (await import("../testing/run.ts")).tester,
};

export async function performerOf<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
): Promise<Performer<Name>> {
  const start = (await LOADERS[name]()) as (settings: Settings<Name>) => Performer<Name>;
  return start(settings);
}

export function startThread<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
  resourceLimits: ResourceLimits,
): Worker {
  // A program that calls the API may have been started with flags, such as `--input-type`, that a thread refuses.
  return new Worker(packagePath("dist", "worker.cjs"), {
    workerData: { name, settings },
    execArgv: [],
    resourceLimits,
  });
}

const STACK_MEGABYTES = 8;
/** A syntax tree that dies young is never copied. */
const YOUNG_MEGABYTES = 192;
const MOST_AHEAD = 8;

/** Hands `accept` the outcomes in the order of the items, however many threads there are. With `salvage`, a thread that dies costs only the item that it was at. */
export async function runJob<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
  items: readonly Item<Name>[],
  threads: number,
  accept: (outcome: Outcome<Name>) => void,
  salvage?: (fault: Error) => Outcome<Name>,
): Promise<void> {
  if (Math.min(threads, items.length) <= 1) {
    const perform = await performerOf(name, settings);
    for (const item of items) accept(await perform(item));
    return;
  }
  await runOnWorkers(name, settings, items, threads, accept, salvage);
}

/** The thread starts at once, so the caller can work meanwhile. It has ended, and its memory is free, when the outcome comes. */
export async function onAnotherThread<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
  item: Item<Name>,
): Promise<Outcome<Name>> {
  const outcomes: Outcome<Name>[] = [];
  await runOnWorkers(name, settings, [item], 1, (outcome) => outcomes.push(outcome));
  return outcomes[0];
}

async function runOnWorkers<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
  items: readonly Item<Name>[],
  threads: number,
  accept: (outcome: Outcome<Name>) => void,
  salvage?: (fault: Error) => Outcome<Name>,
): Promise<void> {
  const outcomes = new Map<number, Outcome<Name>>();
  let [started, accepted] = [0, 0];
  let isOver = false;
  const workers: Worker[] = [];

  function settle(index: number, outcome: Outcome<Name>): void {
    outcomes.set(index, outcome);
    for (; outcomes.has(accepted); outcomes.delete(accepted++))
      accept(outcomes.get(accepted) as Outcome<Name>);
  }

  /** `waiting` has the items that a thread before this one was given, and never began. */
  function feed(waiting: number[]): Promise<void> {
    const worker = startThread(name, settings, {
      stackSizeMb: STACK_MEGABYTES,
      maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
    });
    workers.push(worker);
    return new Promise((resolve, reject) => {
      const next = (): void => {
        if (started < items.length) worker.postMessage(items[waiting[waiting.push(started++) - 1]]);
        else if (waiting.length === 0) resolve();
      };
      // `accept` may throw, and an event's listener has no caller to throw to.
      const settleFirst = (outcome: Outcome<Name>): void => {
        try {
          if (!isOver) settle(waiting.shift() as number, outcome);
        } catch (error) {
          isOver = true;
          reject(error);
        }
      };
      const lose = (cause: Error): void =>
        salvage === undefined ? reject(cause) : settleFirst(salvage(cause));
      let fault = new Error("its thread stopped");
      worker.on("error", (error) => (fault = error));
      // Node gives all the messages of a thread before its exit.
      worker.on("exit", () => {
        if (waiting.length === 0) return;
        lose(fault);
        if (salvage !== undefined && !isOver) resolve(feed(waiting));
      });
      worker.on("message", (outcome: Outcome<Name>) => {
        // The thread gets its next item first, to work on while this one is taken in.
        if (started < items.length) next();
        settleFirst(outcome);
        if (waiting.length === 0) resolve();
      });
      // An outcome that is nested too deeply for this thread's stack.
      worker.on("messageerror", (cause) => {
        if (started < items.length) next();
        lose(cause);
        if (waiting.length === 0) resolve();
      });
      for (const index of waiting) worker.postMessage(items[index]);
      // With many small items, a thread that had to ask for each would mostly wait.
      for (let ahead = Math.min(MOST_AHEAD, items.length / threads / MOST_AHEAD ** 2); ahead > 0; ahead--)
        next();
    });
  }
  try {
    await Promise.all(Array.from({ length: Math.min(threads, items.length) }, () => feed([])));
  } finally {
    await Promise.all(workers.map((worker) => worker.removeAllListeners("exit").terminate()));
  }
}
