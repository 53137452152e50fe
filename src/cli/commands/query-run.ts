import { Option } from "commander";
import { runQueryFile } from "../../analysis/authoring/run-query.ts";
import { resultsText } from "../../analysis/results/result-file.ts";
import { TABLE_FORMATS, type TableFormat } from "../../report/tables.ts";
import { openDatabase } from "../../store/open.ts";
import type { CommandDefinition } from "../command.ts";
import {
  addEvaluationOptions,
  type EvaluationFlags,
  externalsOf,
  withLimits,
} from "../evaluation-options.ts";
import { printWarning, writeOutput } from "../output.ts";

interface Flags extends EvaluationFlags {
  readonly database?: string;
  readonly dataset?: string;
  readonly format?: TableFormat;
  readonly output?: string;
}

export const definition: CommandDefinition = {
  summary: "Run one query, and print its tables",
  examples: [
    "quern query run primes.ql",
    "quern query run jobs.ql --database db --format csv",
    "quern query run reach.ql --external edge=edges.csv",
  ],
  configure(command): void {
    command
      .argument("<query>", "a .ql file, or a rule's id")
      .option("-d, --database <folder>", "the database to read")
      .addOption(new Option("--dataset <folder>").hideHelp())
      .addOption(
        new Option("--format <format>", "how to print the tables (default: text)").choices(
          Object.keys(TABLE_FORMATS),
        ),
      )
      .option(
        "-o, --output <file>",
        "write to a file: in --format if that is given, and otherwise for `bqrs decode`",
      );
    addEvaluationOptions(command).action(async (file: string, flags: Flags) => {
      const folder = flags.database ?? flags.dataset;
      const database = folder === undefined ? undefined : openDatabase(folder);
      const request = {
        ...flags,
        database,
        externals: externalsOf(flags),
        threatModels: flags.threatModel,
        warn: printWarning,
      };
      const sets = await withLimits(flags, (limits) => runQueryFile(file, { ...request, limits }));
      const root = database?.sourceRoot;
      const isSaved = flags.output !== undefined && flags.format === undefined;
      writeOutput(
        isSaved
          ? resultsText({ root, sets })
          : TABLE_FORMATS[flags.format ?? "text"](sets, { root, titles: true }),
        flags.output,
      );
    });
  },
};
