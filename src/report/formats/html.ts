import type { Location } from "../../ql/results.ts";
import { distinct } from "../../support/collections.ts";
import { isNotebook } from "../../support/notebook.ts";
import type { PathStep } from "../model.ts";
import { alertLinks, type Report } from "../model.ts";
import { asWritten, Listing } from "../notebooks.ts";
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
  const worded = (step: PathStep): PathStep => {
    const { label, location } = step;
    const written = asWritten(location, report.source);
    const { startLine, startColumn, endLine, endColumn } = written.location;
    const text = /^[A-Z]\w+$/.test(label)
      ? written.code?.line(startLine).slice(startColumn - 1, startLine === endLine ? endColumn : undefined)
      : undefined;
    return { ...step, label: text?.slice(0, LABEL_LENGTH) || label };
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

/** It holds the whole of each file that an alert leads through, and of a notebook the code. */
export function formatHtml(report: Report): string {
  const places = report.alerts.flatMap((alert) => [alert, ...alertLinks(alert), ...alert.paths.flat()]);
  const listings = new Map<string, Listing>();
  const sources = distinct(places.map(({ location }) => location.path)).map((path) => {
    const [name, source] = [displayPath(report.root, path), report.source(path)];
    if (source !== undefined && isNotebook(path)) listings.set(name, new Listing(source));
    return [name, (listings.get(name) ?? source)?.text ?? ""] as const;
  });
  const listed = <T extends { readonly location: Location }>(item: T): T => ({
    ...item,
    location: listings.get(item.location.path)?.place(item.location) ?? item.location,
  });
  const view = alertsView(report);
  const alerts = view.alerts.map((alert) => ({
    ...listed(alert),
    related: alert.related.map(listed),
    paths: alert.paths.map((steps) => steps.map(listed)),
  }));
  return pageOf("report", "Quern report", { ...view, alerts, sources } satisfies HtmlReport);
}
