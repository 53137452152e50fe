/** Work that may not fit the limits, and may not notice. Only a thread can be ended wherever it is, and all its memory had back. */
import type { Resource, ResourceLimits } from "../../support/limits.ts";
import { roomUnder } from "../../support/memory.ts";
import { type Item, type JobName, type Outcome, type Settings, startThread } from "./jobs.ts";

export type Ending<T> = { readonly outcome: T } | { readonly passed: Resource } | { readonly fault: Error };

const POLL_MILLISECONDS = 2;
/** The system backs only as much of a stack as is used. */
const STACK_MEGABYTES = 32;
/** A collection of the young objects cannot be interrupted, and may copy a third of this. */
const YOUNG_MEGABYTES = 24;

/** Does one item on a new thread with a deep stack. Nothing else should be running, since all memory is taken to be its. */
export function onWatchedThread<Name extends JobName>(
  name: Name,
  settings: Settings<Name>,
  item: Item<Name>,
  { memoryLimit, timeLimit }: Required<ResourceLimits>,
): Promise<Ending<Outcome<Name>>> {
  const worker = startThread(name, settings, {
    stackSizeMb: STACK_MEGABYTES,
    maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
  });
  const deadline = performance.now() + timeLimit;
  let ending: Ending<Outcome<Name>> | undefined;
  function end(how: Ending<Outcome<Name>>): void {
    ending ??= how;
    void worker.terminate();
  }
  const watch = setInterval(() => {
    if (roomUnder(memoryLimit) < 0) end({ passed: "memory" });
    else if (performance.now() > deadline) end({ passed: "time" });
  }, POLL_MILLISECONDS);
  worker.on("message", (outcome) => end({ outcome }));
  worker.on("messageerror", (fault) => end({ fault }));
  worker.on("error", (fault: NodeJS.ErrnoException) =>
    end(fault.code === "ERR_WORKER_OUT_OF_MEMORY" ? { passed: "heap" } : { fault }),
  );
  worker.postMessage(item);
  return new Promise((resolve) =>
    worker.on("exit", () => {
      clearInterval(watch);
      resolve(ending ?? { fault: new Error("its thread stopped") });
    }),
  );
}
