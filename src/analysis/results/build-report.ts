/** Gathers what queries have found into a report. */

import { withFirstWidenings } from "../../report/analysis-limits.ts";
import { orderedGaps } from "../../report/gaps.ts";
import { compareAlerts, compareText, type Report, type SourceReader } from "../../report/model.ts";
import { withCells } from "../../report/notebooks.ts";
import { markSuppressed } from "../../report/suppressions.ts";
import { type Database, gapsOf, type Provenance } from "../../store/database.ts";
import { distinct } from "../../support/collections.ts";
import type { Gap } from "../../support/gaps.ts";
import { type FindingOptions, type Findings, findAll, type Workload } from "../evaluation/find-alerts.ts";

export interface AnalysisOptions extends FindingOptions {
  /** What becomes of an alert that a comment suppresses. It is left out by default. */
  readonly suppressions?: "drop" | "mark" | "ignore";
}

/** What a report needs of a database. */
export type Origin = Provenance & Pick<Database, "source" | "sourcePaths">;

/** What came of one language. */
export interface Outcome {
  readonly origin: Origin;
  readonly findings: Findings;
}

/** `gaps` are those that no database knows of. */
export async function analyse(
  root: string,
  workloads: readonly Workload[],
  options: AnalysisOptions,
  gaps: readonly Gap[] = [],
): Promise<Report> {
  const found = await findAll(workloads, options);
  const outcomes = workloads.map(({ database }, index) => ({ origin: database, findings: found[index] }));
  return reportOf(root, outcomes, options, gaps);
}

export function reportOf(
  root: string,
  outcomes: readonly Outcome[],
  { suppressions = "drop", warn }: AnalysisOptions,
  gaps: readonly Gap[],
): Report {
  const origins = outcomes.map(({ origin }) => origin);
  const findings = outcomes.map((outcome) => outcome.findings);
  for (const text of distinct(findings.flatMap(({ warnings }) => warnings)))
    warn?.({ severity: "warning", message: text.replace("warning: ", "") });
  const rules = new Map(
    findings
      .flatMap((each) => each.rules)
      .toReversed()
      .map((rule) => [rule.id, rule]),
  );
  const source: SourceReader = (path) =>
    origins.reduce((text: ReturnType<SourceReader>, origin) => text ?? origin.source(path), undefined);
  // A header that git ignores is read if a source file includes it.
  const read = new Set(origins.flatMap((origin) => origin.sourcePaths()));
  const wasReadAnyway = (gap: Gap): boolean => gap.kind === "left-out" && read.has(gap.path);
  const sorted = findings
    .flatMap(({ alerts }) => alerts)
    .map((alert) => withCells(alert, source))
    .sort(compareAlerts);
  const marked = suppressions === "ignore" ? sorted : markSuppressed(sorted, source);
  const active = marked.filter(({ suppression }) => suppression === undefined);
  return {
    root,
    languages: origins.flatMap(({ language }) => language ?? []),
    rules: [...rules.values()].sort((a, b) => compareText(a.id, b.id)),
    alerts: suppressions === "mark" ? marked : active,
    fileCount: origins.reduce((sum, { fileCount }) => sum + fileCount, 0),
    notes: origins.flatMap(({ note }) => note ?? []),
    gaps: orderedGaps([
      ...[...gaps, ...origins.flatMap(gapsOf)].filter((gap) => !wasReadAnyway(gap)),
      ...findings.flatMap(({ problems }) =>
        problems.map((problem): Gap => ({ kind: "stopped-query", ...problem })),
      ),
      ...withFirstWidenings(findings.flatMap(({ limits }) => limits)),
    ]),
    suppressedCount: marked.length - active.length,
    source,
  };
}
