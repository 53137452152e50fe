/** The options of a command that reads either a tree or a database. */
import { join } from "node:path";
import type { Command } from "commander";
import { databaseOf } from "../analysis/databases/create.ts";
import { isFile } from "../packs/paths.ts";
import type { Database } from "../store/database.ts";
import { MANIFEST_FILE } from "../store/format.ts";
import { openDatabase } from "../store/open.ts";
import { addExtractorOptions, type ExtractorFlags } from "./extractor-options.ts";
import { printWarning, progressFor } from "./output.ts";

export interface CodeFlags extends ExtractorFlags {
  readonly language?: string;
  readonly quiet?: boolean;
}

export function addCodeOptions(command: Command): Command {
  return addExtractorOptions(command)
    .argument("[path]", "a folder of source, or a database", ".")
    .option("-l, --language <name>", "the language, if the folder holds several");
}

export async function codeAt(path: string, flags: CodeFlags): Promise<Database> {
  if (isFile(join(path, MANIFEST_FILE))) return openDatabase(path);
  return await databaseOf({
    ...flags,
    ...flags.extractorOption,
    sourceRoot: path,
    warn: printWarning,
    progress: progressFor(flags),
  });
}
