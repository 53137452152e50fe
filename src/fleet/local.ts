/** Analyses repositories on this machine, each in a process of its own. */

import { fork } from "node:child_process";
import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { packagePath } from "../support/installation.ts";
import { defaultMemoryLimit, MEGABYTE } from "../support/memory.ts";
import { temporaryFolder } from "../support/temporary.ts";
import type { Order, SizedOrder } from "./order.ts";
import type { Result } from "./results.ts";

export type Accept = (target: string, result: Result) => void;

const FIRST_PAUSE_MILLISECONDS = 250;

/** With less than this, a job would give up much of a middling repository. */
const LEAST_JOB_BYTES = 1024 * MEGABYTE;

/** One for each core, as far as memory goes. */
export function defaultJobs(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(defaultMemoryLimit() / LEAST_JOB_BYTES)));
}

function attempt(target: string, order: SizedOrder): Promise<Result & { readonly isFinal?: boolean }> {
  const scratch = temporaryFolder("fleet");
  const child = fork(packagePath("dist", "fleet-job.cjs"), {
    execArgv: [`--max-old-space-size=${order.megabytes}`],
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  return new Promise((resolve) => {
    let result: (Result & { isFinal?: boolean }) | undefined;
    const timer = setTimeout(() => {
      result = { failure: `it took more than ${order.seconds} s`, isFinal: true };
      child.kill("SIGKILL");
    }, order.seconds * 1000);
    child.on("message", (message: Result) => (result = message));
    child.on("error", ({ message }) => (result ??= { failure: message }));
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
      resolve(
        result ?? {
          failure: `its process ended with ${signal ?? `status ${status}`}, perhaps for want of more than ${order.megabytes} MB`,
        },
      );
    });
    child.send([target, order, scratch]);
  });
}

/** `jobs` is how many may run at once on this machine. */
export async function resultOf(target: string, order: Order, jobs: number): Promise<Result> {
  const { megabytes = Math.floor(defaultMemoryLimit() / jobs / MEGABYTE) } = order;
  for (let tries = 0; ; tries++) {
    const result = await attempt(target, { ...order, megabytes });
    if (!("failure" in result) || result.isFinal || tries === order.retries) return result;
    await pause(FIRST_PAUSE_MILLISECONDS * 2 ** Math.min(tries, 8));
  }
}

export async function runLocally(
  targets: readonly string[],
  order: Order,
  processes: number,
  accept: Accept,
): Promise<void> {
  const waiting = targets.values();
  await Promise.all(
    Array.from({ length: processes }, async () => {
      for (const target of waiting)
        accept(target, await resultOf(target, order, Math.min(processes, targets.length)));
    }),
  );
}
