/** Gathers what queries have found into a report. */
import { orderedGaps } from "../../report/gaps.ts";
import { compareAlerts, compareText, type Report, type SourceReader } from "../../report/model.ts";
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

export async function analyse(
  root: string,
  workloads: readonly Workload[],
  options: AnalysisOptions,
): Promise<Report> {
  return reportOf(
    root,
    workloads.map(({ database }) => database),
    await findAll(workloads, options),
    options,
  );
}

export function reportOf(
  root: string,
  origins: readonly Origin[],
  findings: readonly Findings[],
  { suppressions = "drop", warn }: AnalysisOptions,
): Report {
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
  const sorted = findings.flatMap(({ alerts }) => alerts).sort(compareAlerts);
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
      ...origins.flatMap(gapsOf),
      ...findings.flatMap(({ problems }) =>
        problems.map((problem): Gap => ({ kind: "stopped-query", ...problem })),
      ),
      ...findings.flatMap(({ limits }) => limits),
    ]),
    suppressedCount: marked.length - active.length,
    source,
  };
}
