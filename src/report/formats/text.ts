import type { Location } from "../../ql/results.ts";
import type { SourceText } from "../../support/source.ts";
import { counted } from "../../support/words.ts";
import { assumptionsText } from "../confidence.ts";
import { type Alert, alertLinks, locationKey, messageText, type Report } from "../model.ts";
import { asWritten } from "../notebooks.ts";
import { displayPlace, displayPlaceAndCell } from "../places.ts";
import { type Severity, securityBand } from "../rules.ts";
import { blankUnsafe, printable, type Style } from "../terminal.ts";
import type { FormatOptions } from "./format.ts";

const SEVERITY_STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", note: "blue" };
const MAX_EXCERPT_LINES = 3;
const EXCERPT_REACH = 120;
const MAX_LABEL_LENGTH = 100;

export function formatText(report: Report, options: FormatOptions): string {
  return report.alerts.map((alert) => `${alertLines(alert, report, options).join("\n")}\n\n`).join("");
}

function alertLines(alert: Alert, report: Report, { folder, paint }: FormatOptions): string[] {
  const { rule, location, paths } = alert;
  const place = (at: Location): string => printable(displayPlaceAndCell(folder, at));
  const field = (name: string, text: string): string => `  ${paint("dim", `${name}:`)} ${text}`;
  const mark = (text: string): string => paint(SEVERITY_STYLES[rule.severity], text);
  const [first, ...others] = new Set(alert.messages.map((message) => printable(messageText(message))));

  const lines = [
    `${paint("bold", printable(displayPlace(folder, location)))}: ${mark(rule.severity)}: ${first}`,
  ];
  const written = asWritten(location, report.source);
  lines.push(...excerpt(written.code, written.location, mark));
  for (const message of others) lines.push(field("also", message));

  const steps = paths[0]?.length > 1 ? paths[0] : [];
  const shown = new Set([location, ...steps.map((step) => step.location)].map(locationKey));
  for (const link of alertLinks(alert)) {
    if (shown.has(locationKey(link.location))) continue;
    lines.push(field("see", `${paint("cyan", place(link.location))}  ${shortLabel(link.text)}`));
  }
  if (steps.length > 0) {
    lines.push(
      field(
        "path",
        counted(steps.length, "step") + (paths.length > 1 ? ` (1 of ${paths.length} paths)` : ""),
      ),
    );
    const width = steps.reduce((widest, step) => Math.max(widest, place(step.location).length), 0);
    steps.forEach((step, index) => {
      const number = String(index + 1).padStart(String(steps.length).length);
      lines.push(
        `    ${number}. ${paint("cyan", place(step.location).padEnd(width))}  ${shortLabel(step.label)}${assumptionsText(step.assumptions)}`,
      );
    });
  }

  const advice = rule.advice ?? alert.fix?.description;
  const automatic = alert.fix === undefined ? "" : paint("green", " (scan --fix can do this)");
  if (advice !== undefined) lines.push(field("fix", printable(advice) + automatic));
  if (alert.suppression !== undefined) {
    lines.push(field("suppressed", printable(alert.suppression) || "no reason given"));
  }
  lines.push(field("confidence", alert.confidence));
  const band = securityBand(rule);
  const score = band === undefined ? "" : ` (${band} severity, ${rule.securitySeverity})`;
  lines.push(field("rule", printable(rule.id + score)));
  return lines;
}

function shortLabel(label: string): string {
  const text = label.replace(/\s+/g, " ").trim();
  return printable(text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}...` : text);
}

/** The first lines of the location, with its part of the first one underlined. */
function excerpt(
  source: SourceText | undefined,
  location: Location,
  mark: (text: string) => string,
): string[] {
  const { startLine, startColumn, endLine, endColumn } = location;
  if (source === undefined || startLine < 1 || startLine > source.lineCount) return [];
  const lastLine = Math.max(startLine, Math.min(endLine, startLine + MAX_EXCERPT_LINES - 1));
  const row = (gutter: string, text: string): string =>
    `  ${gutter.padStart(String(lastLine).length)} | ${text}`.trimEnd();
  const start = Math.max(0, startColumn - 1);
  // Minified code has lines far too long to show whole.
  const from = Math.max(0, start - EXCERPT_REACH);
  const cut = (line: number, begin: number, end: number): string =>
    blankUnsafe(source.line(line).slice(begin, end));
  const head = cut(startLine, from, start + EXCERPT_REACH).trimEnd();
  const end = Math.min(from + head.length, endLine === startLine ? endColumn : Infinity);
  const rows = [
    row(String(startLine), head),
    row("", " ".repeat(start - from) + mark("^".repeat(Math.max(1, end - start)))),
  ];
  for (let line = startLine + 1; line <= lastLine; line++)
    rows.push(row(String(line), cut(line, 0, EXCERPT_REACH)));
  if (endLine > lastLine) rows.push(row("", "..."));
  return rows;
}
