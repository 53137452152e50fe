/** The main job: from paths to a report, with nothing written anywhere near them. */

import type { Language } from "../extract/language.ts";
import { existingPath, rootOf } from "../extract/select.ts";
import type { Report } from "../report/model.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { type ExtractionRequest, extractSurveyed, survey } from "./databases/extraction.ts";
import { findAll, type Workload } from "./evaluation/find-alerts.ts";
import { LanguageScan } from "./evaluation/scan-cache.ts";
import { findSource, languagesAskedFor } from "./files/find-source.ts";
import { selectQueries } from "./queries/for-scan.ts";
import { warnOfUnknownKinds } from "./queries/unknown-kinds.ts";
import { type AnalysisOptions, reportOf } from "./results/build-report.ts";
import { readSettings, type SettingsRequest } from "./settings/scan-settings.ts";

export interface ScanRequest extends SettingsRequest, ExtractionRequest, AnalysisOptions {
  /** A git revision whose alerts are not reported. */
  readonly baseline?: string;
}

export async function scanPaths(named: readonly string[], request: ScanRequest): Promise<Report> {
  const paths = named.map(existingPath);
  const root = rootOf(paths);

  // 1. Read the settings: the flags, with the configuration and the models of the repository.
  const settings = await readSettings(root, request);
  const options: ScanRequest = settings.isTrusted ? request : { ...request, suppressions: "ignore" };

  // 2. Find the files, and note the source that will not be read.
  const source = await findSource(root, paths, settings.selection);
  if (source.languages.length === 0 && source.gaps.length === 0)
    request.warn?.(nothingToScan(named, request));

  // 3. Select the queries of each language. One whose files and queries are as they were last time is done already.
  const scans: LanguageScan[] = [];
  for (const language of source.languages) {
    const batches = await selectQueries(language, settings);
    scans.push(new LanguageScan(survey(language, source.tree, options), batches, options));
  }
  const selected = scans.flatMap(({ batches }) => batches);
  warnOfUnknownKinds(selected, request.warn);
  if (scans.length > 0 && selected.every(({ queries }) => queries.length === 0))
    request.warn?.(nothingToRun(source.languages));
  const open = scans.filter(({ isDone }) => !isDone);

  // 4. Extract a database for each of the others.
  const workloads: Workload[] = [];
  for (const { files, batches, consult } of open)
    workloads.push({ database: await extractSurveyed(files, options, consult), batches });

  // 5. Evaluate the queries.
  const findings = await findAll(workloads, options);
  for (const [index, scan] of open.entries()) scan.finish(workloads[index].database, findings[index]);

  // 6. Gather the alerts and the gaps into a report.
  const outcomes = scans.map((scan) => scan.outcome());
  const report = reportOf(source.tree.root, outcomes, options, source.gaps);
  if (request.baseline === undefined) return report;

  // 7. Leave out the alerts that the baseline has too.
  const { withoutOldAlerts } = await import("./baseline/compare.ts");
  return await withoutOldAlerts(report, request.baseline, { paths, settings, source, scans, options });
}

function nothingToScan(named: readonly string[], request: ScanRequest): Diagnostic {
  const names = languagesAskedFor(request).map(({ displayName }) => displayName);
  return {
    severity: "warning",
    message: `there is nothing to scan in ${named.join(", ")}`,
    hint: `Quern looked for: ${names.join(", ")}`,
  };
}

/** As with `--queries js/xss` on Python, which would otherwise look clean. */
function nothingToRun(languages: readonly Language[]): Diagnostic {
  return {
    severity: "warning",
    message: "no query was selected for this code, so nothing is checked",
    hint: `name queries for: ${languages.map(({ displayName }) => displayName).join(", ")}`,
  };
}
