// What the commands that report alerts share.
import { realpathSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { AnalysisOptions } from "../analysis/results/build-report.ts";
import { FORMATS, type FormatName } from "../report/formats/index.ts";
import { reasonNotToPass } from "../report/gaps.ts";
import type { Report } from "../report/model.ts";
import { reaches, THRESHOLDS, type Threshold } from "../report/rules.ts";
import { summarise } from "../report/summary.ts";
import { painterFor, plain } from "../report/terminal.ts";
import { gapsOfKind } from "../support/gaps.ts";
import { slashed } from "../support/paths.ts";
import { repositoryOf } from "../support/repository.ts";
import { ExitStatus } from "./command.ts";
import { type EvaluationFlags, externalsOf } from "./evaluation-options.ts";
import { clearProgress, printDiagnostics, printWarning, progressFor, writeOutput } from "./output.ts";

export interface ReportFlags extends EvaluationFlags {
  readonly format?: FormatName;
  readonly output?: string;
  readonly failOn?: Threshold;
  readonly repositoryPaths?: boolean;
  /** Present for a command that chooses its own files. */
  readonly defaultExcludes?: boolean;
  readonly strict?: boolean;
  readonly listGaps?: boolean;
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

export function repositoryPathsOption(): Option {
  return new Option(
    "--repository-paths",
    "start the paths in SARIF, JSON, CSV and HTML from the top of the repository",
  );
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
    .option("--strict", "exit with 2 if anything was not analysed, unless you asked to leave it out")
    .option("--list-gaps", "name all that was not analysed in the summary, and not just the first few")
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
  const root = flags.repositoryPaths ? slashed(repositoryOf(report.root)) : report.root;
  const warn = (message: string): void => printWarning({ severity: "warning", message });
  writeOutput(FORMATS[formatOf(flags)]({ ...report, root }, { ...flags, folder, paint, warn }), flags.output);
}

/** Prints the summary, and sets the exit status. */
export function conclude(report: Report, flags: ReportFlags, folder = realpathSync(".")): void {
  const { failOn, listGaps } = flags;
  clearProgress();
  const paint = painterFor(process.stderr);
  process.stderr.write(summarise(report, { folder, paint, listGaps, canReadMore: flags.defaultExcludes }));
  const refusal = reasonNotToPass(report, flags.strict === true);
  if (refusal !== undefined) printDiagnostics([refusal]);
  const fails =
    failOn !== undefined &&
    report.alerts.some(({ rule, suppression }) => suppression === undefined && reaches(rule, failOn));
  const isError = refusal !== undefined || gapsOfKind(report.gaps, "stopped-query").length > 0;
  process.exitCode = isError ? ExitStatus.error : fails ? ExitStatus.failed : ExitStatus.done;
}
