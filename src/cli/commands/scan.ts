import { realpathSync } from "node:fs";
import { Option } from "commander";
import { scanPaths } from "../../analysis/scan.ts";
import { BUILT_IN_SUITES, type BuiltInSuite } from "../../packs/light.ts";
import type { Report } from "../../report/model.ts";
import { displayPlace } from "../../report/places.ts";
import { inputError } from "../../support/diagnostic.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addEvaluationOptions, withLimits } from "../evaluation-options.ts";
import { addExtractorOptions, type ExtractorFlags } from "../extractor-options.ts";
import { commaSeparated, repeated } from "../options.ts";
import { printNotice, writeOutput } from "../output.ts";
import {
  addReportOptions,
  analysisOptions,
  conclude,
  printReport,
  type ReportFlags,
  repositoryPathsOption,
} from "../report-options.ts";

interface Flags extends ReportFlags, ExtractorFlags {
  readonly language?: string[];
  readonly suite?: BuiltInSuite;
  readonly queries?: string[];
  readonly config?: string;
  readonly repositoryConfig: boolean;
  readonly defaultExcludes: boolean;
  readonly baseline?: string;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
}

export const definition: CommandDefinition = {
  summary: "Find vulnerabilities in files and folders",
  examples: [
    "quern scan .",
    "quern scan . --suite security-extended --format sarif --output alerts.sarif",
    "quern scan . --baseline origin/main --fail-on error",
  ],
  configure(command): void {
    command
      .argument("[paths...]", "files and folders (default: the current folder)")
      .option("-l, --language <name>", "scan only this language; may be repeated", commaSeparated)
      .addOption(
        new Option("--suite <suite>", "the built-in queries to run (default: code-scanning)").choices(
          BUILT_IN_SUITES,
        ),
      )
      .option(
        "--queries <queries>",
        "a query, folder, suite or pack to run instead, or beside --suite; may be repeated",
        repeated,
      )
      .option("--config <file>", "a configuration file (default: .github/codeql/codeql-config.yml)")
      .option(
        "--no-repository-config",
        "ignore the scanned code's own configuration, models and suppressions",
      )
      .option("--no-default-excludes", "also scan what is ignored by git, vendored or minified")
      .option("--baseline <git-ref>", "report only the alerts that this revision lacks")
      .addOption(repositoryPathsOption())
      .option("--fix", "apply the safe fixes, and report what is left")
      .option("--dry-run", "with --fix, print the changes as a diff and change nothing");
    addEvaluationOptions(addReportOptions(addExtractorOptions(command))).action(scan);
  },
};

async function scan(paths: string[], flags: Flags): Promise<void> {
  if (flags.dryRun && !flags.fix) throw inputError("--dry-run needs --fix");
  const request = {
    ...flags,
    ...flags.extractorOption,
    ...analysisOptions(flags),
    languages: flags.language,
    threatModels: flags.threatModel,
    configFile: flags.config,
  };
  const run = (): Promise<Report> =>
    withLimits(flags, (limits) => scanPaths(paths.length === 0 ? ["."] : paths, { ...request, limits }));
  const report = flags.fix ? await fix(run, flags.dryRun ?? false) : await run();
  if (!flags.dryRun || flags.output !== undefined) printReport(report, flags);
  conclude(report, flags);
}

/** Fixes that touch the same text take a round each. */
const MOST_ROUNDS = 10;

/** Gives the report of what is left. */
async function fix(run: () => Promise<Report>, isDryRun: boolean): Promise<Report> {
  const { applyFixes } = await import("../../analysis/results/apply-fixes.ts");
  let total = 0;
  for (let round = 1; ; round++) {
    const report = await run();
    const { fixed, skipped, diff } = applyFixes(report, isDryRun || round === MOST_ROUNDS);
    if (isDryRun) writeOutput(diff);
    else if (fixed.length > 0 && round < MOST_ROUNDS) {
      total += fixed.length;
      continue;
    }
    for (const { alert, reason } of skipped)
      printNotice(`${displayPlace(realpathSync("."), alert.location)}: not fixed: ${reason}`);
    printNotice(
      isDryRun ? `Would fix ${counted(fixed.length, "alert")}.` : `Fixed ${counted(total, "alert")}.`,
    );
    return report;
  }
}
