/** Runs batches of queries on databases, side by side where they are large enough and memory allows. */
import { basename } from "node:path";
import { type Alert, compareText, type QueryProblem } from "../../report/model.ts";
import { describeRule, type Rule } from "../../report/rules.ts";
import type { Database } from "../../store/database.ts";
import { addTo, distinct, memoised } from "../../support/collections.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { Limit } from "../../support/gaps.ts";
import { DEFAULT_TIME_LIMIT } from "../../support/limits.ts";
import { collectGarbage, defaultMemoryLimit, MEGABYTE, roomUnder } from "../../support/memory.ts";
import { counted } from "../../support/words.ts";
import type { Batch } from "../queries/batch.ts";
import { onAnotherThread } from "../threads/jobs.ts";
import type { Tables } from "./evaluation.ts";
import { type PortableDatabase, portableBatch, portableDatabase } from "./portable-batch.ts";
import { PredicateCache } from "./predicate-cache.ts";
import {
  type BatchOptions,
  type BatchOutcome,
  type BatchWork,
  type QueryOutcome,
  runBatch,
} from "./run-batch.ts";

export interface FindingOptions extends BatchOptions {
  readonly warn?: (warning: Diagnostic) => void;
}

export interface Workload {
  readonly database: Database;
  readonly batches: readonly Batch[];
}

/** Plain data. A query that stops costs its own results, and is one of the problems. */
export interface Findings {
  readonly rules: Rule[];
  readonly alerts: Alert[];
  readonly problems: QueryProblem[];
  /** The places where a limit of the analysis dropped something. Their paths are absolute. */
  readonly limits: Limit[];
  readonly warnings: string[];
  /** A query stopped, or went without some files. Another run, with more time or memory, may find more. */
  readonly isCutShort: boolean;
}

/** Some of the queries of a batch. */
interface Part extends BatchWork {
  readonly workload: number;
  /** Of its database, if that is large enough to be worth a thread, and otherwise zero. */
  readonly locations: number;
}

/** Each thread works out the libraries for itself, which a small database does not repay. */
const FEWEST_LOCATIONS = 150_000;
const MOST_THREADS = 4;
/** A generous guess at what a thread takes: to start, and for each location of its database. */
const [THREAD_BYTES, LOCATION_BYTES] = [200 * MEGABYTE, 600];
const MOST_NAMED_QUERIES = 3;

export async function findAll(workloads: readonly Workload[], request: FindingOptions): Promise<Findings[]> {
  const { timeLimit = DEFAULT_TIME_LIMIT, memoryLimit = defaultMemoryLimit() } = request.limits ?? {};
  const options = { ...request, limits: { ...request.limits, timeLimit, memoryLimit } };
  const { here, away } = divided(workloads, options, memoryLimit);
  const shared = new Map<Tables, PortableDatabase>();
  const settings = { maxPaths: options.maxPaths, limits: { timeLimit, memoryLimit } };
  const pending = away.map((part) => {
    const database = memoised(shared, part.database, () => portableDatabase(part.database));
    // Whatever ends a thread is met again, and reported, when its queries are run here.
    return onAnotherThread("find", settings, portableBatch(part, database)).catch(
      (): BatchOutcome => ({ outcomes: [], warnings: [] }),
    );
  });
  shared.clear();
  const parts = [...here, ...away];
  const sharesMemory = away.length > 0;
  const found = [
    ...here.map((part) => runBatch({ ...part, sharesMemory }, options)),
    ...(await Promise.all(pending)),
  ];
  const finished = parts.map((part, index) => finishedAlone(part, found[index], options));
  return workloads.map((_, workload) =>
    findingsOf(finished.filter(({ part }) => part.workload === workload)),
  );
}

/** The parts for this thread, and those that each get another. */
function divided(
  workloads: readonly Workload[],
  { limits = {}, externals }: FindingOptions,
  memoryLimit: number,
): { here: Part[]; away: Part[] } {
  const isPlain = limits.profiler === undefined && !externals?.size;
  const mostThreads = isPlain ? Math.min(limits.threads ?? 1, MOST_THREADS) : 1;
  const jobs = workloads.flatMap(({ database, batches }, workload) =>
    batches
      .filter(({ queries }) => queries.length > 0)
      .map(({ queries, extensions }): Part => {
        const memory = isPlain ? PredicateCache.of(database, extensions) : undefined;
        const mayMove =
          mostThreads > 1 && (memory?.isEmpty ?? true) && database.schema.tables.has("locations_default");
        const locations = mayMove ? database.table("locations_default").size : 0;
        return {
          workload,
          database,
          memory,
          extensions,
          locations: locations > FEWEST_LOCATIONS ? locations : 0,
          queries: queries.map(({ metadata, path, help, compiled }) => ({
            rule: describeRule(metadata, basename(path, ".ql"), help),
            compiled,
          })),
        };
      }),
  );
  const large = jobs.filter(({ locations }) => locations > 0);
  if (large.length === 0) return { here: jobs, away: [] };
  const threadBytes = THREAD_BYTES + LOCATION_BYTES * Math.max(...large.map(({ locations }) => locations));
  const threads = Math.max(1, Math.min(mostThreads, Math.floor(roomUnder(memoryLimit) / threadBytes)));
  // One core is left to the collectors and compilers of the others: with two, halving the queries measured slower.
  const slices = Math.max(1, Math.floor((threads - 1) / large.length));
  const parts = jobs.flatMap((job) => {
    const count = job.locations > 0 ? Math.min(slices, job.queries.length) : 1;
    return Array.from({ length: count }, (_, slice) => ({
      ...job,
      queries: job.queries.filter((_query, index) => index % count === slice),
    }));
  });
  const away = parts.filter(({ locations }) => locations > 0).slice(1, threads);
  return { here: parts.filter((part) => !away.includes(part)), away };
}

interface FinishedPart {
  readonly part: Part;
  readonly outcomes: readonly QueryOutcome[];
  readonly warnings: readonly string[];
}

/** A query that was short of memory beside others has it all now, so the number of threads does not decide its fate. */
function finishedAlone(
  part: Part,
  { outcomes, warnings }: BatchOutcome,
  options: BatchOptions,
): FinishedPart {
  const queries = part.queries.filter((_, index) => outcomes[index] === undefined);
  if (queries.length === 0) return { part, outcomes: outcomes as QueryOutcome[], warnings };
  collectGarbage();
  const rest = runBatch({ ...part, queries, memory: undefined }, options);
  return {
    part,
    outcomes: part.queries.map((_, index) => (outcomes[index] ?? rest.outcomes.shift()) as QueryOutcome),
    warnings: [...warnings, ...rest.warnings],
  };
}

function findingsOf(parts: readonly FinishedPart[]): Findings {
  const rules = parts.flatMap(({ part }) => part.queries.map(({ rule }) => rule));
  const outcomes = parts.flatMap((part) => part.outcomes);
  return {
    rules,
    alerts: outcomes.flatMap(({ alerts }) => alerts),
    problems: outcomes.flatMap(({ problem }) => problem ?? []),
    limits: [...outcomes.flatMap(({ limits = [] }) => limits), ...filesGivenUp(rules, outcomes)],
    warnings: parts.flatMap(({ warnings }) => warnings),
    isCutShort: outcomes.some(({ problem, givenUp }) => problem !== undefined || givenUp !== undefined),
  };
}

/** One gap for each file, however many queries went without it. */
function filesGivenUp(rules: readonly Rule[], outcomes: readonly QueryOutcome[]): Limit[] {
  const byFile = new Map<string, { query: string; cause: string }[]>();
  for (const [index, { givenUp }] of outcomes.entries())
    for (const path of givenUp?.files ?? [])
      addTo(byFile, path, { query: rules[index].id, cause: givenUp?.cause ?? "" });
  return [...byFile].map(([path, stops]) => {
    const queries = distinct(stops.map(({ query }) => query)).sort(compareText);
    const causes = distinct(stops.map(({ cause }) => cause)).sort(compareText);
    const others = queries.length - MOST_NAMED_QUERIES;
    const named = queries.slice(0, MOST_NAMED_QUERIES).join(", ");
    const who = others > 0 ? `${named} and ${counted(others, "more query", "more queries")}` : named;
    return {
      kind: "limit",
      path,
      queries,
      message: `given up by ${who}, to keep within ${causes.join(" and ")}`,
    };
  });
}
