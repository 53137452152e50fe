// SARIF 2.1.0, within the limits of GitHub code scanning.
import { gzipSync } from "node:zlib";
import { gapsOfKind } from "../../support/gaps.ts";
import { quernVersion } from "../../support/version.ts";
import { jsonText } from "../cells.ts";
import { analysedNothing } from "../gaps.ts";
import type { Alert, Report } from "../model.ts";
import { importance, type Rule } from "../rules.ts";
import type { FormatOptions } from "./format.ts";
import { cutNotification, gapNotification, NOTIFICATIONS } from "./sarif-notifications.ts";
import { cutsWithin, ResultWriter } from "./sarif-results.ts";

const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
/** How many gaps are named in a log that is too large. */
const FEWEST_GAPS = 1000;
const MAX_TAGS = 20;
const MAX_NAME_LENGTH = 255;
const MAX_DESCRIPTION_LENGTH = 1024;

/** How much goes into the log. */
interface Extent {
  readonly results: number;
  readonly paths: number;
  readonly gaps: number;
}

export function formatSarif(report: Report, options: FormatOptions): string {
  let extent: Extent = {
    results: Math.min(report.alerts.length, MAX_RESULTS),
    paths: Infinity,
    gaps: report.gaps.length,
  };
  for (;;) {
    const text = jsonText(buildLog(report, options, extent));
    const smaller = fits(text) ? undefined : shrink(extent, options);
    if (smaller === undefined) {
      for (const omission of omissions(report, extent)) options.warn(omission);
      return text;
    }
    extent = smaller;
  }
}

function fits(text: string): boolean {
  return Buffer.byteLength(text) <= MAX_GZIPPED_BYTES || gzipSync(text).length <= MAX_GZIPPED_BYTES;
}

/** Gives up the names of gaps, then paths, then results, and nothing for the sake of file contents, which GitHub does not need. */
function shrink(extent: Extent, options: FormatOptions): Extent | undefined {
  const { results, paths, gaps } = extent;
  if (options.sarifAddFileContents) return undefined;
  if (gaps > FEWEST_GAPS) return { ...extent, gaps: FEWEST_GAPS };
  if (results === 0) return undefined;
  return paths > 0 ? { ...extent, paths: paths > 1 ? 1 : 0 } : { ...extent, results: results >> 1 };
}

function omissions({ alerts, gaps }: Report, { results, paths, gaps: named }: Extent): string[] {
  const cuts = cutsWithin(alerts);
  if (results < alerts.length) cuts.push(`only the ${results} most severe of ${alerts.length} alerts`);
  if (paths !== Infinity) cuts.push(paths === 0 ? "no paths" : "only one path for each alert");
  if (named < gaps.length)
    cuts.push(`only the first ${named} of ${gaps.length} things that were not analysed`);
  return cuts.map((cut) => `To fit GitHub's limits, the SARIF has ${cut}. --format json has everything.`);
}

function mostImportant(alerts: readonly Alert[], count: number): readonly Alert[] {
  if (count >= alerts.length) return alerts;
  const kept = new Set(alerts.toSorted((a, b) => importance(b.rule) - importance(a.rule)).slice(0, count));
  return alerts.filter((alert) => kept.has(alert));
}

function buildLog(report: Report, options: FormatOptions, extent: Extent): object {
  const writer = new ResultWriter(report, options);
  const results = mostImportant(report.alerts, extent.results).map((alert) =>
    writer.result(alert, extent.paths),
  );
  const notifications = [
    ...report.gaps.slice(0, extent.gaps).map((gap) => gapNotification(gap, writer)),
    ...omissions(report, extent).map(cutNotification),
  ];
  const isSuccessful = gapsOfKind(report.gaps, "stopped-query").length === 0 && !analysedNothing(report);
  const category = options.sarifCategory;
  const run = {
    tool: {
      driver: {
        name: "Quern",
        semanticVersion: quernVersion(),
        notifications: NOTIFICATIONS,
        rules: report.rules.map(describeRule),
      },
    },
    // GitHub takes what precedes the last slash as the category.
    automationDetails: category ? { id: category.replace(/\/?$/, "/") } : undefined,
    invocations: [{ executionSuccessful: isSuccessful, toolExecutionNotifications: notifications }],
    artifacts: writer.artifacts(),
    results,
    columnKind: "utf16CodeUnits",
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

function describeRule(rule: Rule): object {
  const help = rule.help ?? [rule.description, rule.advice].filter(Boolean).join("\n\n");
  return {
    id: rule.id,
    shortDescription: { text: truncate(rule.name, MAX_NAME_LENGTH) },
    fullDescription: { text: truncate(rule.description, MAX_DESCRIPTION_LENGTH) },
    defaultConfiguration: { enabled: true, level: rule.severity },
    help: { text: help, markdown: help },
    properties: {
      tags: rule.tags.slice(0, MAX_TAGS),
      kind: rule.kind,
      precision: rule.precision,
      "problem.severity": rule.severity === "note" ? "recommendation" : rule.severity,
      "security-severity": rule.securitySeverity,
    },
  };
}

function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 3)}...`;
}
