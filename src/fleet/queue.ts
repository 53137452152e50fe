/**
 * Analyses repositories through Redis. The one who asks keeps the account: it adds again any job that Redis has lost,
 * and takes the first result of each, so each is reported once whatever dies.
 *
 * A job names only its run and its repository. The run's order, with the queries, is stored once, and expires unless
 * the asker renews it. Workers drop the jobs of a run without an order, and push results onto the run's own list, on
 * which the asker blocks. A job is removed as it ends.
 */

import { setTimeout as pause } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { cacheKey } from "../support/cache.ts";
import { inputError } from "../support/diagnostic.ts";
import { quernVersion } from "../support/version.ts";
import { type Accept, resultOf } from "./local.ts";
import type { Order } from "./order.ts";
import type { Result } from "./results.ts";

interface Job {
  readonly run: string;
  readonly target: string;
}

/** Raise it when what goes through Redis changes its shape. */
const PROTOCOL = 2;
/** Workers of another version would give other results. */
const queueName = (): string => `quern-${quernVersion()}-${PROTOCOL}`;
const orderKey = (run: string): string => `${queueName()}:${run}:order`;
const resultsKey = (run: string): string => `${queueName()}:${run}:results`;

/** So that a long run lets others have a turn. */
const MOST_QUEUED = 256;
/** After this long without a result, the asker looks for jobs that Redis has lost. */
const QUIET_SECONDS = 3;
/** How long a run outlives an asker that was killed. */
const LEASE_SECONDS = 60;
const FAREWELL_MILLISECONDS = 2000;
/** A job whose worker has been silent for this long goes to another. */
const SILENCE_MILLISECONDS = 8000;
const MOST_LOST_WORKERS = 3;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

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

/** What one run has in Redis. */
class QueuedRun {
  /** The repositories that have a job, and no result yet. */
  readonly open = new Set<string>();
  private readonly redis: Redis;
  /** A connection that is blocked can do nothing else. */
  private readonly listener: Redis;
  private readonly queue: Queue<Job>;
  private readonly run: string;
  private readonly order: Order;
  private closing: Promise<void> | undefined;

  constructor(redis: Redis, run: string, order: Order) {
    this.redis = redis;
    this.listener = redis.duplicate().on("error", () => {});
    this.queue = new Queue<Job>(queueName(), {
      connection: redis,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      // BullMQ logs what happens to each job, and nobody reads that.
      streams: { events: { maxLen: 0 } },
    }).on("error", () => {});
    this.run = run;
    this.order = order;
  }

  async hasWorkers(): Promise<boolean> {
    return (await this.queue.getWorkersCount()) > 0;
  }

  /** Renews the run's lease, and adds a job for each of the targets that has none. */
  async offer(targets: readonly string[]): Promise<void> {
    const { redis, run } = this;
    for (const target of targets) this.open.add(target);
    const isStored = (await redis.expire(orderKey(run), LEASE_SECONDS)) === 1;
    if (this.closing) return;
    if (!isStored) await redis.set(orderKey(run), JSON.stringify(this.order), "EX", LEASE_SECONDS);
    if (targets.length === 0) return;
    await this.queue.addBulk(
      targets.map((target) => ({
        name: "analyse",
        data: { run, target },
        opts: { jobId: this.idOf(target) },
      })),
    );
  }

  /** Waits for a worker's answer. Gives nothing if none comes for a while, or if it is not the first for its target. */
  async nextResult(): Promise<[string, Result] | undefined> {
    const popped = await this.listener.blpop(resultsKey(this.run), QUIET_SECONDS);
    if (popped === null) {
      await this.replaceLostJobs();
      return undefined;
    }
    const [target, result]: [string, Result] = JSON.parse(popped[1]);
    if (!this.open.delete(target)) return undefined;
    // It may have been added again just as it ended.
    await this.queue.remove(this.idOf(target));
    return [target, result];
  }

  /** Takes back the jobs that no worker has started. It gives up soon if Redis has gone. */
  close(): Promise<void> {
    const withdraw = async (): Promise<void> => {
      await this.redis.del(orderKey(this.run), resultsKey(this.run));
      await Promise.all([...this.open].map((target) => this.queue.remove(this.idOf(target))));
      await this.queue.close();
    };
    this.closing ??= Promise.race([withdraw(), pause(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
    return this.closing;
  }

  disconnect(): void {
    for (const connection of [this.redis, this.listener]) connection.disconnect();
  }

  private async replaceLostJobs(): Promise<void> {
    const keys = [...this.open].map((target) => this.queue.toKey(this.idOf(target)));
    // A worker answers before its job goes, so a job that has just ended is not taken for a lost one.
    if ((await this.redis.exists(keys)) < keys.length && !(await this.redis.exists(resultsKey(this.run))))
      await this.offer([...this.open]);
  }

  private idOf(target: string): string {
    return `job-${cacheKey(this.run, target)}`;
  }
}

export async function runOnQueue(
  url: string,
  targets: readonly string[],
  order: Order,
  run: string,
  accept: Accept,
  warn: (message: string) => void,
): Promise<void> {
  const queued = new QueuedRun(await connect(url, warn), cacheKey(run, JSON.stringify(order)), order);
  const stop = (signal: string): void => void queued.close().finally(() => process.kill(process.pid, signal));
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    if (!(await queued.hasWorkers()))
      warn("Waiting for a worker. Start one with `quern fleet worker --redis URL`.");
    const waiting = [...targets];
    while (waiting.length + queued.open.size > 0) {
      await queued.offer(waiting.splice(0, MOST_QUEUED - queued.open.size));
      const answer = await queued.nextResult();
      if (answer !== undefined) accept(...answer);
    }
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    await queued.close().finally(() => queued.disconnect());
  }
}

/** Works until the process is stopped. */
export async function joinQueue(
  url: string,
  concurrency: number,
  accept: Accept,
  warn: (message: string) => void,
): Promise<void> {
  const redis = await connect(url, warn);
  async function answer({ run, target }: Job, result: Result): Promise<void> {
    accept(target, result);
    if (!(await redis.exists(orderKey(run)))) return;
    await redis
      .multi()
      .rpush(resultsKey(run), JSON.stringify([target, result]))
      .expire(resultsKey(run), LEASE_SECONDS)
      .exec();
  }
  async function work({ data }: { data: Job }): Promise<void> {
    const order = await redis.get(orderKey(data.run));
    if (order !== null) await answer(data, await resultOf(data.target, JSON.parse(order), concurrency));
  }
  const patience = {
    lockDuration: SILENCE_MILLISECONDS,
    stalledInterval: SILENCE_MILLISECONDS / 4,
    maxStalledCount: MOST_LOST_WORKERS,
  };
  new Worker<Job>(queueName(), work, { connection: redis, concurrency, ...patience })
    // Such as a job that has outlived too many workers. If this answer is lost, the asker adds the job again.
    .on("failed", (job, { message }) => job && answer(job.data, { failure: message }).catch(() => {}))
    .on("error", () => {});
}
