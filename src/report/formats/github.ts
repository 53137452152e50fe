// Workflow commands, which GitHub Actions shows as annotations on the code.
import { gapsOfKind, mayHideAlerts } from "../../support/gaps.ts";
import { assumptionsText, CONFIDENCES } from "../confidence.ts";
import { alertText, type Report } from "../model.ts";
import { displayPath, displayPlaceAndCell } from "../places.ts";
import { importance } from "../rules.ts";
import { printable, printableLines } from "../terminal.ts";
import type { FormatOptions } from "./format.ts";

type Properties = Readonly<Record<string, string | number | undefined>>;

export function formatGithub(report: Report, { folder }: FormatOptions): string {
  const alerts = report.alerts
    .filter((alert) => alert.suppression === undefined)
    // A runner keeps only the first ten errors, warnings and notices of a step.
    .sort(
      (a, b) =>
        importance(b.rule) - importance(a.rule) ||
        CONFIDENCES.indexOf(a.confidence) - CONFIDENCES.indexOf(b.confidence),
    )
    .map((alert) => {
      const { rule, location, paths } = alert;
      const steps = paths[0]?.length > 1 ? paths[0] : [];
      const lines = [
        alertText(alert),
        ...steps.map(
          (step, index) =>
            `${index + 1}. ${displayPlaceAndCell(folder, step.location)}: ${step.label}${assumptionsText(step.assumptions)}`,
        ),
        ...(rule.advice === undefined ? [] : [`Fix: ${rule.advice}`]),
        `Confidence: ${alert.confidence}`,
      ];
      // GitHub takes columns only for an annotation on one line.
      const oneLine = location.startLine === location.endLine;
      return command(rule.severity === "note" ? "notice" : rule.severity, lines.join("\n"), {
        file: displayPath(folder, location.path),
        line: location.startLine,
        endLine: location.endLine,
        col: oneLine ? location.startColumn : undefined,
        endColumn: oneLine ? location.endColumn : undefined,
        title: `${rule.name} (${rule.id})`,
      });
    });
  const files = gapsOfKind(
    report.gaps,
    "failed-repository",
    "unread",
    "partly-read",
    "faulty-settings",
    "limit",
  )
    .filter(mayHideAlerts)
    .map((gap) => {
      const position = "position" in gap ? gap.position : undefined;
      return command("warning", gap.message, {
        file: displayPath(folder, gap.path),
        line: position?.line,
        col: position?.column,
        title: "Quern could not analyse this file in full",
      });
    });
  const queries = gapsOfKind(report.gaps, "stopped-query").map(({ query, message }) =>
    command("error", message, { title: `Quern could not finish ${query}` }),
  );
  return [...queries, ...alerts, ...files].sort((a, b) => rankOf(a) - rankOf(b)).join("");
}

function rankOf(annotation: string): number {
  return ["::error", "::warning", "::notice"].findIndex((start) => annotation.startsWith(start));
}

/** Escapes everything that could end the command or start another. */
function command(level: string, message: string, properties: Properties): string {
  const written = Object.entries(properties)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, encodeURIComponent)}`);
  return `::${level} ${written.join(",")}::${printableLines(message).replace(/[%\n]/g, encodeURIComponent)}\n`;
}
