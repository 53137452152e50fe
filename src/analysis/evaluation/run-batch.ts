/**
 * Runs a batch of queries on a database. One that passes a limit is run again without the files that fed it, so that a
 * copy of a large library costs the alerts in that library, and not those of the application beside it.
 */

import { EvaluationStopped, type Limits } from "../../engine/index.ts";
import type { Extension } from "../../packs/light.ts";
import type { CompiledQuery } from "../../ql/query.ts";
import { interpretAlerts } from "../../report/alerts.ts";
import { readLimits } from "../../report/analysis-limits.ts";
import type { Alert, QueryProblem } from "../../report/model.ts";
import type { ProgressListener } from "../../report/progress.ts";
import type { Rule } from "../../report/rules.ts";
import { addTo } from "../../support/collections.ts";
import { formatDiagnostic, QuernError } from "../../support/diagnostic.ts";
import type { Limit } from "../../support/gaps.ts";
import { makeRoom } from "../../support/limits.ts";
import { blamedFiles, type FileExtent, fileExtents, withoutFiles } from "./blame.ts";
import { Evaluation, type ExternalRows, type Tables } from "./evaluation.ts";
import type { PredicateCache } from "./predicate-cache.ts";

export interface BatchOptions {
  readonly limits?: Limits;
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly maxPaths?: number;
  readonly progress?: ProgressListener;
}

export interface BatchWork {
  readonly database: Tables;
  readonly queries: readonly { readonly rule: Rule; readonly compiled: CompiledQuery }[];
  readonly extensions: readonly Extension[];
  readonly memory?: PredicateCache;
  /** Other threads are running queries too, and if memory runs out, any of them may have taken it. */
  readonly sharesMemory?: boolean;
}

/** What became of a query. Plain data. */
export interface QueryOutcome {
  readonly alerts: Alert[];
  /** The places where a limit in its libraries dropped something. */
  readonly limits?: readonly Limit[];
  readonly problem?: QueryProblem;
  /** The files without which it finished, and the limit that made that necessary. */
  readonly givenUp?: { readonly files: readonly string[]; readonly cause: string };
}

export interface BatchOutcome {
  /** By query. With `sharesMemory`, those that were not finished when memory ran out have none. */
  readonly outcomes: (QueryOutcome | undefined)[];
  readonly warnings: string[];
}

/** Each try may use up a limit, so these two bound the time that a scan takes. */
const MOST_RETRIES = 4;
/** Once files have stopped this many queries, those that are left go without them from the start. */
const MOST_STOPS = 3;
/** About what an alert, or a step of its paths, takes while the report is being written. */
const REPORTED_BYTES = 3000;

/** A try of some queries, by their places in the batch. */
interface Attempt {
  readonly queries: number[];
  readonly without: readonly FileExtent[];
  readonly retries: number;
  /** What stopped the first try. */
  readonly cause?: string;
}

export function runBatch(
  work: BatchWork,
  { limits, externals, maxPaths, progress }: BatchOptions,
): BatchOutcome {
  const { database, queries, extensions } = work;
  const outcomes: BatchOutcome["outcomes"] = queries.map(() => undefined);
  const warnings: string[] = [];
  const attempts: Attempt[] = [{ queries: [...queries.keys()], without: [], retries: 0 }];
  let extents: FileExtent[] | undefined;

  function resultsOf(index: number, evaluation: Evaluation): QueryOutcome {
    const { rule, compiled } = queries[index];
    progress?.(rule.id, outcomes.filter(Boolean).length, queries.length);
    return evaluation.interpret(compiled, (sets) => {
      const alerts = interpretAlerts(rule, sets, maxPaths);
      makeRoom(REPORTED_BYTES * alerts.reduce((sum, { paths }) => sum + 1 + paths.flat().length, 0));
      return { alerts, limits: readLimits(sets) };
    });
  }

  /** Gives the tries that it calls for, or nothing if the queries that are left must wait to be run alone. */
  function run(
    { queries: chosen, without, retries, cause }: Attempt,
    evaluation: Evaluation,
  ): Attempt[] | undefined {
    const blames = new Map<EvaluationStopped, FileExtent[]>();
    const stopped = new Map<EvaluationStopped, number[]>();
    for (const [place, index] of chosen.entries()) {
      try {
        const givenUp = cause === undefined ? undefined : { files: pathsOf(without), cause };
        outcomes[index] = { ...resultsOf(index, evaluation), givenUp };
      } catch (error) {
        if (!(error instanceof QuernError)) throw error;
        const problem = { query: queries[index].rule.id, message: error.message.replace(/^error: /, "") };
        if (!(error instanceof EvaluationStopped)) {
          outcomes[index] = { alerts: [], problem };
          continue;
        }
        if (work.sharesMemory && error.resource !== "time") return undefined;
        extents ??= fileExtents(database);
        const blamed = [...without, ...blamedFiles(error.evidence.entities, extents)];
        if (
          retries === MOST_RETRIES ||
          blamed.length === without.length ||
          blamed.length === extents.length
        ) {
          outcomes[index] = {
            alerts: [],
            problem: blamed.length === 0 ? problem : { ...problem, files: pathsOf(blamed) },
          };
          continue;
        }
        blames.set(error, blamed);
        addTo(stopped, error, index);
        if (stopped.size < MOST_STOPS) continue;
        for (const untried of chosen.slice(place + 1)) addTo(stopped, error, untried);
        break;
      }
    }
    // Those that blame the same files are run together, and share their work again.
    const next = new Map<string, Attempt>();
    for (const [error, indexes] of stopped) {
      const blamed = blames.get(error) as FileExtent[];
      const key = pathsOf(blamed).sort().join("\0");
      const together = [...(next.get(key)?.queries ?? []), ...indexes];
      next.set(key, {
        queries: together,
        without: blamed,
        retries: retries + 1,
        cause: cause ?? error.limit,
      });
    }
    return [...next.values()];
  }

  // The list grows as queries are stopped.
  for (const attempt of attempts) {
    const isFirst = attempt.retries === 0;
    const evaluation = new Evaluation(
      attempt.queries.map((index) => queries[index].compiled),
      {
        database: isFirst ? database : withoutFiles(database, attempt.without),
        memory: isFirst ? work.memory : undefined,
        extensions,
        externals,
        limits,
      },
    );
    const next = run(attempt, evaluation);
    evaluation.close();
    warnings.push(...evaluation.warnings().map(formatDiagnostic));
    if (next === undefined) break;
    attempts.push(...next);
  }
  return { outcomes, warnings };
}

function pathsOf(files: readonly FileExtent[]): string[] {
  return files.map(({ path }) => path);
}
