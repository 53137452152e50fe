/** Runs batches of queries on databases, side by side where they are large enough. */
import { basename } from "node:path";
import { type Limits, sharedTable } from "../../engine/index.ts";
import { deserialiseQueries, serialiseQueries } from "../../ql/query.ts";
import { interpretAlerts } from "../../report/alerts.ts";
import { readLimits } from "../../report/analysis-limits.ts";
import type { Alert, QueryProblem } from "../../report/model.ts";
import type { ProgressListener } from "../../report/progress.ts";
import { describeRule, type Rule } from "../../report/rules.ts";
import type { Database } from "../../store/database.ts";
import { parseDbscheme } from "../../store/dbscheme.ts";
import { type Table, ValuePool } from "../../store/values.ts";
import { type Diagnostic, formatDiagnostic, QuernError } from "../../support/diagnostic.ts";
import type { Limit } from "../../support/gaps.ts";
import { SourceText } from "../../support/source.ts";
import type { Batch, PlannedQuery } from "../queries/batch.ts";
import { onAnotherThread } from "../threads/jobs.ts";
import { Evaluation, type ExternalRows, type Tables } from "./evaluation.ts";
import { PredicateCache } from "./predicate-cache.ts";

export interface FindingOptions {
  readonly limits?: Limits;
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly maxPaths?: number;
  readonly progress?: ProgressListener;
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
}

/** Each thread works out the libraries for itself, which a small database does not repay, and memory limits. */
const FEWEST_LOCATIONS = 150_000;
const MOST_THREADS = 4;

export async function findAll(workloads: readonly Workload[], options: FindingOptions): Promise<Findings[]> {
  const { limits = {}, externals, maxPaths } = options;
  const canShare = limits.profiler === undefined && limits.memoryLimit === undefined && !externals?.size;
  const threads = canShare ? Math.min(limits.threads ?? 1, MOST_THREADS) : 1;
  const jobs = workloads.flatMap(({ database, batches }, workload) =>
    batches
      .filter(({ queries }) => queries.length > 0)
      .map((batch) => {
        const memory =
          externals?.size || limits.profiler ? undefined : PredicateCache.of(database, batch.extensions);
        const isLarge =
          threads > 1 &&
          (memory?.isEmpty ?? true) &&
          database.schema.tables.has("locations_default") &&
          database.table("locations_default").size > FEWEST_LOCATIONS;
        return { workload, database, batch, memory, isLarge };
      }),
  );
  const large = jobs.filter(({ isLarge }) => isLarge);
  // One core is left to the collectors and compilers of the others: with two, halving the queries measured slower.
  const slices = Math.max(1, Math.floor((threads - 1) / large.length));
  const parts = jobs.flatMap((job) => {
    const count = job.isLarge ? Math.min(slices, job.batch.queries.length) : 1;
    return Array.from({ length: count }, (_, slice) => ({
      ...job,
      batch: { ...job.batch, queries: job.batch.queries.filter((_query, index) => index % count === slice) },
    }));
  });
  const away = parts.filter(({ isLarge }) => isLarge).slice(1, threads);
  const shared = new Map(
    [...new Set(away.map(({ database }) => database))].map((database) => [database, portable(database)]),
  );
  const pending = new Map(
    away.map((part) => [
      part,
      onAnotherThread(
        "find",
        { maxPaths, limits: { timeLimit: limits.timeLimit } },
        { database: shared.get(part.database) as Portable, ...packed(part.batch) },
      ),
    ]),
  );
  const found = await Promise.all(
    parts.map((part) => pending.get(part) ?? find(part.database, part.batch, options, part.memory)),
  );
  return workloads.map((_, workload) => {
    const own = found.filter((_findings, index) => parts[index].workload === workload);
    return {
      rules: own.flatMap(({ rules }) => rules),
      alerts: own.flatMap(({ alerts }) => alerts),
      problems: own.flatMap(({ problems }) => problems),
      limits: own.flatMap((findings) => findings.limits),
      warnings: own.flatMap(({ warnings }) => warnings),
    };
  });
}

function find(
  database: Tables,
  { queries, extensions }: Batch,
  { limits, externals, maxPaths, progress }: FindingOptions,
  memory?: PredicateCache,
): Findings {
  const evaluation = new Evaluation(
    queries.map(({ compiled }) => compiled),
    { database, extensions, externals, limits, memory },
  );
  const rules = queries.map(({ metadata, path, help }) =>
    describeRule(metadata, basename(path, ".ql"), help),
  );
  const problems: QueryProblem[] = [];
  const reached: Limit[][] = [];
  const alerts = rules.flatMap((rule, index) => {
    progress?.(rule.id, index, rules.length);
    try {
      const sets = evaluation.run(queries[index].compiled);
      reached.push(readLimits(sets));
      return interpretAlerts(rule, sets, maxPaths);
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      problems.push({ query: rule.id, message: error.message.replace(/^error: /, "") });
      return [];
    }
  });
  evaluation.close();
  return {
    rules,
    alerts,
    problems,
    limits: reached.flat(),
    warnings: evaluation.warnings().map(formatDiagnostic),
  };
}

interface Portable {
  readonly dbscheme: string;
  readonly strings: string[];
  readonly numbers: number[];
  readonly tables: ReadonlyMap<string, Table>;
}

interface PackedBatch {
  readonly compiled: string;
  readonly queries: readonly Omit<PlannedQuery, "compiled">[];
  readonly extensions: Batch["extensions"];
}

function portable({ schema, values, table }: Database): Portable {
  const tables = new Map([...schema.tables.keys()].map((name) => [name, sharedTable(table(name))]));
  return { dbscheme: schema.text, strings: values.strings.values, numbers: values.numbers.values, tables };
}

function packed({ queries, extensions }: Batch): PackedBatch {
  return {
    compiled: serialiseQueries(queries.map(({ compiled }) => compiled)),
    queries: queries.map(({ compiled: _, ...query }) => query),
    extensions,
  };
}

export function finder(
  options: Pick<FindingOptions, "limits" | "maxPaths">,
): (part: PackedBatch & { readonly database: Portable }) => Findings {
  return ({ database: { dbscheme, strings, numbers, tables }, compiled, queries, extensions }) => {
    const database = {
      schema: parseDbscheme(new SourceText("dbscheme", dbscheme)),
      values: new ValuePool(strings, numbers),
      table: (name: string): Table => tables.get(name) as Table,
    };
    return find(
      database,
      {
        extensions,
        queries: deserialiseQueries(compiled).map((query, index) => ({ ...queries[index], compiled: query })),
      },
      options,
    );
  };
}
