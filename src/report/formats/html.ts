import { distinct } from "../../support/collections.ts";
import type { PathStep } from "../model.ts";
import { alertLinks, type Report } from "../model.ts";
import { pageOf } from "../page.ts";
import { displayPath } from "../places.ts";
import type { Findings } from "./findings.ts";
import { toFindings } from "./json.ts";

const LABEL_LENGTH = 80;

/** What a page needs to show alerts. Paths are relative to the root. */
export interface AlertsView extends Findings {
  readonly project: string;
  /** Markdown, by rule. */
  readonly help: Readonly<Record<string, string>>;
}

export interface HtmlReport extends AlertsView {
  readonly sources: readonly (readonly [path: string, text: string])[];
}

export function alertsView(report: Report): AlertsView {
  const used = distinct(report.alerts.map(({ rule }) => rule));
  // The name of a class says less than the code that it stands for.
  const worded = ({ label, location }: PathStep): PathStep => {
    const { path, startLine, startColumn, endLine, endColumn } = location;
    const text = /^[A-Z]\w+$/.test(label)
      ? report
          .source(path)
          ?.line(startLine)
          .slice(startColumn - 1, startLine === endLine ? endColumn : undefined)
      : undefined;
    return { label: text?.slice(0, LABEL_LENGTH) || label, location };
  };
  const alerts = report.alerts.map((alert) => ({
    ...alert,
    paths: alert.paths.map((steps) => steps.map(worded)),
  }));
  return {
    ...toFindings({ ...report, alerts }),
    project: report.root.replace(/.*[\\/]/, ""),
    help: Object.fromEntries(used.map(({ id, help, description }) => [id, help ?? description])),
  };
}

/** It holds the whole of each file that an alert leads through. */
export function formatHtml(report: Report): string {
  const places = report.alerts.flatMap((alert) => [alert, ...alertLinks(alert), ...alert.paths.flat()]);
  const sources = distinct(places.map(({ location }) => location.path)).map(
    (path) => [displayPath(report.root, path), report.source(path)?.text ?? ""] as const,
  );
  return pageOf("report", "Quern report", { ...alertsView(report), sources } satisfies HtmlReport);
}
