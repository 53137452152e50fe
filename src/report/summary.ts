import { counted } from "../support/words.ts";
import type { FileProblem, Report } from "./model.ts";
import { displayPlace } from "./places.ts";
import { type Painter, printable, printableLines } from "./terminal.ts";

/** The closing lines of a run: what was found, and everything that was not analysed. */
export function summarise(report: Report, folder: string, paint: Painter): string {
  const { alerts, fileCount, fileProblems, queryProblems, suppressedCount, baselineCount } = report;
  const unanalysed = new Set(fileProblems.map((problem) => problem.path)).size;
  const active = alerts.filter((alert) => alert.suppression === undefined);
  const bySeverity = (["error", "warning", "note"] as const).flatMap((severity) => {
    const count = active.filter((alert) => alert.rule.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  });
  const noun = baselineCount === undefined ? "alert" : "new alert";
  const complete = fileCount > 0 && unanalysed === 0 && queryProblems.length === 0;
  const found =
    active.length === 0
      ? paint(complete ? "green" : "yellow", `No ${noun}s`)
      : `${paint("bold", counted(active.length, noun))} (${bySeverity.join(", ")})`;
  const files = `${unanalysed === 0 ? "" : `${fileCount - unanalysed} of `}${counted(fileCount, "file")}`;
  const sentences = [`${found} in ${files}, from ${counted(report.rules.length, "query", "queries")}.`];
  if (suppressedCount > 0) sentences.push(`${suppressedCount} suppressed by comments.`);
  if (baselineCount) sentences.push(`${baselineCount} already in the baseline.`);

  const lines = [sentences.join(" "), ...(report.notes ?? []).map(printable)];
  if (unanalysed > 0)
    lines.push(paint("yellow", `${counted(unanalysed, "file")} could not be analysed in full:`));
  for (const problem of fileProblems) lines.push(`  ${printable(describeFileProblem(problem, folder))}`);
  if (queryProblems.length > 0) {
    lines.push(paint("red", `${counted(queryProblems.length, "query", "queries")} did not finish:`));
  }
  for (const { query, message } of queryProblems) {
    lines.push(`  ${printableLines(`${query}: ${message}`).replaceAll("\n", "\n  ")}`);
  }
  return `${lines.join("\n")}\n`;
}

function describeFileProblem({ path, position, message }: FileProblem, folder: string): string {
  const place = { path, startLine: position?.line ?? 0, startColumn: position?.column ?? 0 };
  return `${displayPlace(folder, place)}: ${message}`;
}
