import { chooseBatches } from "../../analysis/queries/select.ts";
import { warnOfUnknownKinds } from "../../analysis/queries/unknown-kinds.ts";
import { analyse } from "../../analysis/results/build-report.ts";
import { BUILT_IN_SUITES } from "../../packs/light.ts";
import { openDatabase, verify } from "../../store/open.ts";
import { inputError } from "../../support/diagnostic.ts";
import type { CommandDefinition } from "../command.ts";
import { addEvaluationOptions, withLimits } from "../evaluation-options.ts";
import { addIgnoredOptions } from "../options.ts";
import { addRegistryOptions, type RegistryFlags, registryOptions } from "../registry-options.ts";
import {
  addReportOptions,
  analysisOptions,
  conclude,
  printReport,
  type ReportFlags,
  repositoryPathsOption,
} from "../report-options.ts";

interface Flags extends ReportFlags, RegistryFlags {
  readonly download?: boolean;
}

const ALWAYS_RUN = "results are never kept in the database";
const ALWAYS_HELP = "SARIF always holds the help";
const NO_SUMMARIES = "Quern prints one summary";

export const definition: CommandDefinition = {
  summary: "Run queries on a database, and report their alerts",
  examples: [
    "quern database analyze db",
    "quern database analyze db security-extended --format sarif-latest --output alerts.sarif",
  ],
  configure(command): void {
    command
      .argument("<database>")
      .argument("[queries...]", "files, folders, suites or packs (default: the code-scanning suite)")
      .addOption(repositoryPathsOption())
      .option("--download", "first download the query and model packs that are not here");
    addIgnoredOptions(addRegistryOptions(addEvaluationOptions(addReportOptions(command))), {
      "--rerun": ALWAYS_RUN,
      "--no-rerun": ALWAYS_RUN,
      "--no-download": "nothing is downloaded without --download",
      "--sarif-add-query-help": ALWAYS_HELP,
      "--sarif-include-query-help <mode>": ALWAYS_HELP,
      "--sarif-add-baseline-file-info": "Quern counts no lines of code",
      "--sarif-group-rules-by-pack": "all rules are the driver's",
      "--print-diagnostics-summary": NO_SUMMARIES,
      "--print-metrics-summary": NO_SUMMARIES,
    });
    command.action(async (folder: string, queries: string[], flags: Flags) => {
      const database = openDatabase(folder);
      verify(database);
      const { modelPacks = [], threatModel: threatModels = [] } = flags;
      const options = { ...flags, ...analysisOptions(flags) };
      if (flags.download) {
        const { downloadMissing, Packs } = await import("../../packs/index.ts");
        await downloadMissing(new Packs(options), [...queries, ...modelPacks], await registryOptions(flags));
      }
      const suites = queries.length === 0 ? [BUILT_IN_SUITES[0]] : [];
      const batches = await chooseBatches(database, {
        ...options,
        suites,
        queries,
        modelPacks,
        threatModels,
        queryFilters: [],
      });
      if (batches.every((batch) => batch.queries.length === 0)) {
        throw inputError(`no query that reports alerts was selected for ${folder}`, {
          hint: `name queries${database.language ? ` for ${database.language}` : ""} with \`@kind problem\` or \`@kind path-problem\``,
        });
      }
      warnOfUnknownKinds(batches, options.warn);
      const report = await withLimits(flags, (limits) =>
        analyse(database.sourceRoot, [{ database, batches }], { ...options, limits }),
      );
      printReport(report, flags);
      conclude(report, flags);
    });
  },
};
