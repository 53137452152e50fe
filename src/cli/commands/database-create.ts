import { join } from "node:path";
import { createDatabaseAt } from "../../analysis/databases/create.ts";
import { requireLanguage } from "../../languages/index.ts";
import { orderedGaps } from "../../report/gaps.ts";
import { gapLines } from "../../report/summary.ts";
import { plain } from "../../report/terminal.ts";
import { gapsOf } from "../../store/database.ts";
import { inputError } from "../../support/diagnostic.ts";
import { limitsFrom } from "../../support/limits.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addExtractorOptions, type ExtractorFlags } from "../extractor-options.ts";
import {
  addIgnoredOptions,
  addResourceOptions,
  commaSeparated,
  type ResourceOptions,
  type VerbosityOptions,
} from "../options.ts";
import { printNotice, printWarning, progressFor } from "../output.ts";

interface Flags extends VerbosityOptions, ResourceOptions, ExtractorFlags {
  readonly language?: string[];
  readonly sourceRoot: string;
  readonly overwrite?: boolean;
  readonly dbCluster?: boolean;
  readonly codescanningConfig?: string;
  readonly listGaps?: boolean;
  readonly defaultExcludes: boolean;
}

const NO_BUILD = "Quern never builds the code that it reads";

export const definition: CommandDefinition = {
  summary: "Extract source code into a database",
  examples: ["quern database create db --language actions --source-root ."],
  configure(command): void {
    command
      .argument("<database>", "the folder to make")
      .option("-l, --language <name>", "the language (default: the only one in the tree)", commaSeparated)
      .option("-s, --source-root <folder>", "the code to read", ".")
      .option("--overwrite", "replace a database that is there")
      .option("--db-cluster", "make a database for each language, in folders named after them")
      .option("--codescanning-config <file>", "a configuration file, for its paths and paths-ignore")
      .option("--list-gaps", "name all that was left out, and not just the first few")
      .option("--no-default-excludes", "also read what is ignored by git, vendored or minified");
    addIgnoredOptions(addResourceOptions(addExtractorOptions(command)), {
      "-c, --command <command>": NO_BUILD,
      "--build-mode <mode>": NO_BUILD,
      "--working-dir <folder>": NO_BUILD,
      "--no-run-unnecessary-builds": NO_BUILD,
      "--force-overwrite": "--overwrite replaces a database, and nothing replaces other files",
      "--search-path <folders>": "Quern's extractors are built in",
      "--no-calculate-baseline": "Quern counts no lines of code",
      "--no-cleanup": "a database holds no temporary files",
    });
    command.action(async (folder: string, flags: Flags) => {
      const languages = flags.language?.map((name) => requireLanguage(name).name) ?? [undefined];
      if (languages.length > 1 && !flags.dbCluster)
        throw inputError("a database holds one language", { hint: "add --db-cluster to make one for each" });
      for (const language of languages) {
        const place = flags.dbCluster && language !== undefined ? join(folder, language) : folder;
        const request = {
          ...flags,
          ...flags.extractorOption,
          language,
          limits: limitsFrom(flags),
          configFile: flags.codescanningConfig,
          progress: progressFor(flags),
          warn: printWarning,
        };
        const database = await createDatabaseAt(place, request);
        const gaps = orderedGaps(gapsOf(database));
        if (database.note !== undefined) printNotice(database.note);
        const faulty = new Set(database.faults.map(({ path }) => path)).size;
        printNotice(
          `Created ${place} from ${counted(database.fileCount, "file")}${faulty > 0 ? `, ${faulty} of which could not be analysed in full` : ""}.`,
        );
        const style = {
          folder: database.sourceRoot,
          paint: plain,
          listGaps: flags.listGaps,
          canReadMore: true,
        };
        for (const line of gapLines(gaps, style)) printNotice(line);
      }
    });
  },
};
