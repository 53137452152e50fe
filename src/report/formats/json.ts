import type { Location } from "../../ql/results.ts";
import { gapsOfKind, isRequested, movedGap } from "../../support/gaps.ts";
import { jsonText } from "../cells.ts";
import { gapMessage } from "../gaps.ts";
import { type Alert, alertLinks, alertText, type Report } from "../model.ts";
import { displayPath } from "../places.ts";
import type { Findings, ReportedAlert } from "./findings.ts";

export function formatJson(report: Report): string {
  return jsonText(toFindings(report));
}

export function toFindings(report: Report): Findings {
  const { root } = report;
  const gaps = report.gaps.map((gap) => movedGap(gap, (path) => displayPath(root, path)));
  return {
    version: 1,
    languages: report.languages,
    alerts: report.alerts.map((alert) => describeAlert(alert, root)),
    rules: report.rules.map(
      ({ id, name, description, severity, securitySeverity, precision, tags, advice }) => ({
        id,
        name,
        description,
        severity,
        securitySeverity: securitySeverity === undefined ? undefined : Number(securitySeverity),
        precision,
        tags,
        advice,
      }),
    ),
    fileCount: report.fileCount,
    fileProblems: gapsOfKind(gaps, "failed-repository", "unread", "partly-read").map((gap) => ({
      path: gap.path,
      ...("position" in gap ? gap.position : undefined),
      message: gap.message,
    })),
    queryProblems: gapsOfKind(gaps, "stopped-query").map(({ kind: _, ...problem }) => problem),
    gaps: gaps.map((gap) => ({ ...gap, message: gapMessage(gap), requested: isRequested(gap) })),
    suppressedCount: report.suppressedCount,
    baselineCount: report.baselineCount,
  };
}

function describeAlert(alert: Alert, root: string): ReportedAlert {
  const relative = (location: Location): Location => ({
    ...location,
    path: displayPath(root, location.path),
  });
  return {
    ruleId: alert.rule.id,
    severity: alert.rule.severity,
    confidence: alert.confidence,
    message: alertText(alert),
    location: relative(alert.location),
    related: alertLinks(alert).map(({ text, location }) => ({ label: text, location: relative(location) })),
    paths: alert.paths.map((steps) => steps.map((step) => ({ ...step, location: relative(step.location) }))),
    fix: alert.fix,
    suppression: alert.suppression,
  };
}
