/** Runs batches of queries on databases, and gathers what they find into a report. */
import { basename } from "node:path";
import type { Limits } from "../engine/index.ts";
import { interpretAlerts } from "../report/alerts.ts";
import {
  type Alert,
  compareAlerts,
  compareText,
  type QueryProblem,
  type Report,
  type SourceReader,
} from "../report/model.ts";
import type { ProgressListener } from "../report/progress.ts";
import { describeRule, type Rule } from "../report/rules.ts";
import { markSuppressed } from "../report/suppressions.ts";
import type { Database } from "../store/database.ts";
import { type Diagnostic, QuernError } from "../support/diagnostic.ts";
import { Evaluation, type ExternalRows } from "./evaluation.ts";
import type { Batch } from "./plan.ts";

export interface AnalysisOptions {
  readonly limits?: Limits;
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly maxPaths?: number;
  /** What becomes of an alert that a comment suppresses. It is left out by default. */
  readonly suppressions?: "drop" | "mark" | "ignore";
  readonly progress?: ProgressListener;
  readonly warn?: (warning: Diagnostic) => void;
}

export interface Subject {
  readonly database: Database;
  readonly batches: readonly Batch[];
}

/** A query that stops costs its own results, and is named in the report. */
export function analyse(root: string, subjects: readonly Subject[], options: AnalysisOptions): Report {
  const { limits, externals, maxPaths, suppressions = "drop", progress, warn } = options;
  const rules = new Map<string, Rule>();
  const found: Alert[][] = [];
  const queryProblems: QueryProblem[] = [];
  const total = subjects
    .flatMap(({ batches }) => batches)
    .reduce((sum, { queries }) => sum + queries.length, 0);
  let done = 0;
  for (const { database, batches } of subjects) {
    for (const { queries, extensions } of batches) {
      const evaluation = new Evaluation(
        queries.map(({ compiled }) => compiled),
        { database, extensions, externals, limits },
      );
      for (const { compiled, metadata, path, help } of queries) {
        const rule = describeRule(metadata, basename(path, ".ql"), help);
        if (!rules.has(rule.id)) rules.set(rule.id, rule);
        progress?.(rule.id, done, total);
        done++;
        try {
          found.push(interpretAlerts(rule, evaluation.run(compiled), maxPaths));
        } catch (error) {
          if (!(error instanceof QuernError)) throw error;
          queryProblems.push({ query: rule.id, message: error.message.replace(/^error: /, "") });
        }
      }
      for (const warning of evaluation.warnings()) warn?.(warning);
    }
  }

  const databases = subjects.map(({ database }) => database);
  const source: SourceReader = (path) =>
    databases.reduce((text: ReturnType<SourceReader>, database) => text ?? database.source(path), undefined);
  const sorted = found.flat().sort(compareAlerts);
  const marked = suppressions === "ignore" ? sorted : markSuppressed(sorted, source);
  const active = marked.filter(({ suppression }) => suppression === undefined);
  return {
    root,
    languages: databases.flatMap(({ language }) => language ?? []),
    rules: [...rules.values()].sort((a, b) => compareText(a.id, b.id)),
    alerts: suppressions === "mark" ? marked : active,
    fileCount: databases.reduce((sum, { fileCount }) => sum + fileCount, 0),
    fileProblems: databases.flatMap(({ faults }) => faults),
    queryProblems,
    suppressedCount: marked.length - active.length,
    source,
  };
}
