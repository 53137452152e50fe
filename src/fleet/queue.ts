/**
 * Analyses repositories through Redis. The one who asks keeps the account: it adds again any job that Redis has lost,
 * and takes the first result of each, so each is reported once whatever dies.
 */

import { setTimeout as pause } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { cacheKey } from "../support/cache.ts";
import { inputError } from "../support/diagnostic.ts";
import { quernVersion } from "../support/version.ts";
import type { Accept } from "./local.ts";
import { resultOf } from "./local.ts";
import type { Order } from "./order.ts";
import type { Result } from "./results.ts";

interface Errand {
  readonly target: string;
  readonly order: Order;
}

/** Workers of another version would give other results. */
const queueName = (): string => `quern-${quernVersion()}`;
const POLL_MILLISECONDS = 300;
/** Each job holds the queries, so only this many are in Redis at once. */
const MOST_QUEUED = 256;
/** A job whose worker has been silent for this long goes to another. */
const SILENCE_MILLISECONDS = 8000;
const MOST_LOST_WORKERS = 3;

/** The first connection must succeed. After that it waits for Redis to come back. */
async function connect(url: string, warn: (message: string) => void): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url)) throw inputError("--redis needs an address such as redis://127.0.0.1:6379");
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let cause = "";
  redis.on("error", ({ message }) => (cause = message));
  await redis.connect().catch(() => {
    redis.disconnect();
    throw inputError(`cannot reach Redis: ${cause}`);
  });
  let isUp = true;
  redis.on("ready", () => (isUp = true));
  return redis.on("reconnecting", () => {
    if (isUp) warn("Redis has gone. Waiting for it.");
    isUp = false;
  });
}

export async function runOnQueue(
  url: string,
  targets: readonly string[],
  order: Order,
  run: string,
  accept: Accept,
  warn: (message: string) => void,
): Promise<void> {
  const connection = await connect(url, warn);
  const queue = new Queue<Errand, Result>(queueName(), { connection }).on("error", () => {});
  const open = new Set(targets);
  async function visit(target: string): Promise<void> {
    const jobId = `job-${cacheKey(run, target)}`;
    const job = await queue.getJob(jobId);
    if (job === undefined) await queue.add("analyse", { target, order }, { jobId });
    if (job?.finishedOn === undefined) return;
    open.delete(target);
    accept(target, job.returnvalue ?? { failure: job.failedReason ?? "its worker gave no result" });
    await job.remove().catch(() => {});
  }
  try {
    if ((await queue.getWorkersCount()) === 0)
      warn("Waiting for a worker. Start one with `quern fleet worker --redis URL`.");
    for (; open.size > 0; await pause(POLL_MILLISECONDS))
      await Promise.all([...open].slice(0, MOST_QUEUED).map(visit));
  } finally {
    await queue.close();
    connection.disconnect();
  }
}

/** Works until the process is stopped. */
export async function joinQueue(
  url: string,
  concurrency: number,
  accept: Accept,
  warn: (message: string) => void,
): Promise<void> {
  async function work({ data: { target, order } }: { data: Errand }): Promise<Result> {
    const result = await resultOf(target, order);
    accept(target, result);
    return result;
  }
  const patience = {
    lockDuration: SILENCE_MILLISECONDS,
    stalledInterval: SILENCE_MILLISECONDS / 4,
    maxStalledCount: MOST_LOST_WORKERS,
  };
  new Worker<Errand, Result>(queueName(), work, {
    connection: await connect(url, warn),
    concurrency,
    ...patience,
  }).on("error", () => {});
}
