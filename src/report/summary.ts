/** The closing lines of a run: what was found, and everything that was not analysed. */
import {
  type Gap,
  gapsOfKind,
  type InactiveCode,
  isLeftOutByDefault,
  isRequested,
  type LeftOut,
  mayHideAlerts,
  type NoFrontEnd,
} from "../support/gaps.ts";
import { counted } from "../support/words.ts";
import { groupBy } from "./collections.ts";
import { gapHeading, leftOutDetail } from "./gaps.ts";
import type { Report } from "./model.ts";
import { displayPath, displayPlace } from "./places.ts";
import { type Painter, printable, printableLines } from "./terminal.ts";

export interface SummaryOptions {
  /** Paths are relative to this folder. */
  readonly folder: string;
  readonly paint: Painter;
  /** Name every gap, and not just the first few of each sort. */
  readonly listGaps?: boolean;
  /** Whether the command has `--no-default-excludes`. */
  readonly canReadMore?: boolean;
}

/** Code that nothing tried to read. It takes no words but a name. */
type Omitted = LeftOut | NoFrontEnd | InactiveCode;

/** Of the gaps that take a line each. */
const MOST_LINES = 10;
/** Of the gaps that share a line. */
const MOST_NAMES = 3;

export function summarise(report: Report, options: SummaryOptions): string {
  const notes = (report.notes ?? []).map(printable);
  return `${[headline(report, options.paint), ...notes, ...gapLines(report.gaps, options)].join("\n")}\n`;
}

function headline(report: Report, paint: Painter): string {
  const { alerts, fileCount, gaps, suppressedCount, baselineCount } = report;
  const faulty = pathCount(gapsOfKind(gaps, "failed-repository", "unread", "partly-read"));
  const active = alerts.filter((alert) => alert.suppression === undefined);
  const bySeverity = (["error", "warning", "note"] as const).flatMap((severity) => {
    const count = active.filter((alert) => alert.rule.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  });
  const noun = baselineCount === undefined ? "alert" : "new alert";
  const found =
    active.length === 0
      ? paint(fileCount > 0 && !gaps.some(mayHideAlerts) ? "green" : "yellow", `No ${noun}s`)
      : `${paint("bold", counted(active.length, noun))} (${bySeverity.join(", ")})`;
  const whole = faulty === 0 ? "" : `${Math.max(0, fileCount - faulty).toLocaleString("en")} of `;
  const queries = counted(report.rules.length, "query", "queries");
  const sentences = [`${found} in ${whole}${counted(fileCount, "file")}, from ${queries}.`];
  if (suppressedCount > 0) sentences.push(`${suppressedCount} suppressed by comments.`);
  if (baselineCount) sentences.push(`${baselineCount} already in the baseline.`);
  return sentences.join(" ");
}

function pathCount(gaps: readonly { readonly path: string }[]): number {
  return new Set(gaps.map(({ path }) => path)).size;
}

/** There are none if everything was analysed. */
export function gapLines(
  gaps: readonly Gap[],
  { folder, paint, listGaps, canReadMore }: SummaryOptions,
): string[] {
  const lines: string[] = [];
  let isCut = false;

  function firstOf(items: readonly string[], most: number): readonly string[] {
    // "and 1 more" would take the room of what it hides.
    if (listGaps || items.length <= most + 1) return items;
    isCut = true;
    return [...items.slice(0, most), `and ${(items.length - most).toLocaleString("en")} more`];
  }

  function section(heading: string, entries: readonly string[]): void {
    if (entries.length > 0) lines.push(heading);
    for (const entry of entries) lines.push(`  ${printableLines(entry).replaceAll("\n", "\n  ")}`);
  }

  function placed(gap: Extract<Gap, { path: string; message: string }>): string {
    const { line = 0, column = 0 } = ("position" in gap && gap.position) || {};
    const place = displayPlace(folder, { path: gap.path, startLine: line, startColumn: column });
    return printable(`${place}: ${gap.message}`);
  }

  function named(omitted: readonly Omitted[]): string[] {
    return [...groupBy(omitted, gapHeading)].map(([heading, group]) => {
      const names = group.toSorted((a, b) => sizeOf(b) - sizeOf(a)).map((gap) => nameOf(gap, folder));
      const start = `${heading} (${extentOf(group)}):`;
      return listGaps ? [start, ...names].join("\n  ") : `${start} ${firstOf(names, MOST_NAMES).join(", ")}`;
    });
  }

  const settings = gapsOfKind(gaps, "faulty-settings");
  lines.push(
    ...firstOf(
      settings.map((gap) => placed({ ...gap, message: `warning: ${gap.message}` })),
      MOST_LINES,
    ),
  );
  const faults = gapsOfKind(gaps, "failed-repository", "unread", "partly-read");
  section(
    paint("yellow", `${counted(pathCount(faults), "file")} could not be analysed in full:`),
    firstOf(faults.map(placed), MOST_LINES),
  );
  const stopped = gapsOfKind(gaps, "stopped-query");
  section(
    paint("red", `${counted(stopped.length, "query", "queries")} did not finish:`),
    stopped.map(({ query, message, files = [] }) => {
      const names = files.map((path) => printable(displayPath(folder, path)));
      return `${query}: ${message}${names.length === 0 ? "" : `\n  fed by ${firstOf(names, MOST_NAMES).join(", ")}`}`;
    }),
  );
  const limits = gapsOfKind(gaps, "limit").filter(({ widens }) => !widens);
  section(
    paint("yellow", `The analysis reached a limit in ${counted(limits.length, "place")}:`),
    firstOf(limits.map(placed), MOST_LINES),
  );
  const widened = gapsOfKind(gaps, "limit").filter(({ widens }) => widens);
  section(
    `The analysis was less exact in ${counted(widened.length, "place")}, which hides no alert but may add false ones:`,
    firstOf(widened.map(placed), MOST_NAMES),
  );
  const omitted = gapsOfKind(gaps, "no-front-end", "inactive-code", "left-out");
  const unasked = omitted.filter((gap) => !isRequested(gap));
  section(paint("yellow", "Not analysed:"), named(unasked));
  section("Left out as you asked:", named(omitted.filter(isRequested)));

  const hints = [
    ...(isCut ? ["--list-gaps names them all."] : []),
    ...(canReadMore && unasked.some(isLeftOutByDefault)
      ? ["--no-default-excludes reads what is ignored, minified or vendored."]
      : []),
  ];
  return hints.length === 0 ? lines : [...lines, paint("dim", hints.join(" "))];
}

function sizeOf(gap: Omitted): number {
  if (gap.kind === "inactive-code") return gap.lineCount;
  if (gap.kind !== "left-out" || gap.folder === undefined) return 1;
  return gap.folder.fileCount ?? Number.MAX_SAFE_INTEGER;
}

/** `vendor/ (12 files)`, `static/jq.js (jQuery)`. */
function nameOf(gap: Omitted, folder: string): string {
  const path = displayPath(folder, gap.path);
  if (gap.kind === "no-front-end") return printable(path);
  if (gap.kind === "inactive-code") return printable(`${path} (${counted(gap.lineCount, "line")})`);
  const detail = leftOutDetail(gap);
  return printable(
    `${path}${gap.folder === undefined ? "" : "/"}${detail === undefined ? "" : ` (${detail})`}`,
  );
}

/** `2 folders and 1 file`. */
function extentOf(gaps: readonly Omitted[]): string {
  const folders = gaps.filter((gap) => "folder" in gap && gap.folder !== undefined).length;
  const files = gaps.length - folders;
  return [folders > 0 ? counted(folders, "folder") : [], files > 0 ? counted(files, "file") : []]
    .flat()
    .join(" and ");
}
