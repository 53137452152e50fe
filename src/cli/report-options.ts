// What the commands that report alerts share.
import { realpathSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { AnalysisOptions } from "../analysis/results/build-report.ts";
import { FORMATS, type FormatName } from "../report/formats/index.ts";
import type { Report } from "../report/model.ts";
import { reaches, THRESHOLDS, type Threshold } from "../report/rules.ts";
import { summarise } from "../report/summary.ts";
import { painterFor, plain } from "../report/terminal.ts";
import { ExitStatus } from "./command.ts";
import { type EvaluationFlags, externalsOf } from "./evaluation-options.ts";
import { clearProgress, printWarning, progressFor, writeOutput } from "./output.ts";

export interface ReportFlags extends EvaluationFlags {
  readonly format?: FormatName;
  readonly output?: string;
  readonly failOn?: Threshold;
  readonly maxPaths?: number;
  readonly includeSuppressed?: boolean;
  readonly sarifCategory?: string;
  readonly sarifAddFileContents?: boolean;
  readonly sarifAddSnippets?: boolean;
}

function count(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number.");
  return Number(value);
}

export function addReportOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "how to report (default: by the name of --output, else text)").choices(
        Object.keys(FORMATS),
      ),
    )
    .option("-o, --output <file>", "write the report to a file")
    .addOption(
      new Option("--fail-on <severity>", "exit with 1 if an alert is at least this severe").choices(
        THRESHOLDS,
      ),
    )
    .option("--max-paths <count>", "most paths to give for an alert (default: 4)", count)
    .option("--include-suppressed", "report the alerts that comments suppress too, marked as such")
    .option("--sarif-category <name>", "tell this analysis from others of the same commit")
    .option("--sarif-add-file-contents", "put the text of each file with an alert into the SARIF")
    .option("--sarif-add-snippets", "put the text of each location into the SARIF");
}

export function analysisOptions(flags: ReportFlags): AnalysisOptions {
  return {
    externals: externalsOf(flags),
    maxPaths: flags.maxPaths,
    suppressions: flags.includeSuppressed ? "mark" : "drop",
    progress: progressFor(flags),
    warn: printWarning,
  };
}

function formatOf({ format, output = "" }: ReportFlags): FormatName {
  return (
    format ??
    (["sarif", "json", "csv", "html"] as const).find((name) => output.endsWith(`.${name}`)) ??
    "text"
  );
}

export function printReport(report: Report, flags: ReportFlags, folder = realpathSync(".")): void {
  clearProgress();
  const paint = flags.output === undefined ? painterFor(process.stdout) : plain;
  const warn = (message: string): void => printWarning({ severity: "warning", message });
  writeOutput(FORMATS[formatOf(flags)](report, { ...flags, folder, paint, warn }), flags.output);
}

/** Prints the summary, and sets the exit status. */
export function conclude(report: Report, { failOn }: ReportFlags, folder = realpathSync(".")): void {
  clearProgress();
  process.stderr.write(summarise(report, folder, painterFor(process.stderr)));
  const fails =
    failOn !== undefined &&
    report.alerts.some(({ rule, suppression }) => suppression === undefined && reaches(rule, failOn));
  process.exitCode =
    report.queryProblems.length > 0 ? ExitStatus.error : fails ? ExitStatus.failed : ExitStatus.done;
}
