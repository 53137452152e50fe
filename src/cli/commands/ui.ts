import { rmSync } from "node:fs";
import { join } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { extractTree } from "../../analysis/databases/extraction.ts";
import { findSource, withGapsOf } from "../../analysis/files/find-source.ts";
import { readSettings } from "../../analysis/settings/scan-settings.ts";
import { existingPath, rootOf } from "../../extract/select.ts";
import { BUILT_IN_SUITES, type BuiltInSuite } from "../../packs/built-in.ts";
import { isFile } from "../../packs/paths.ts";
import { MANIFEST_FILE } from "../../store/format.ts";
import { saveDatabase } from "../../store/save.ts";
import { inputError } from "../../support/diagnostic.ts";
import { temporaryFolder } from "../../support/temporary.ts";
import type { CodeFlags } from "../code-options.ts";
import type { CommandDefinition } from "../command.ts";
import { addModelOptions, type ModelFlags } from "../evaluation-options.ts";
import { addExtractorOptions } from "../extractor-options.ts";
import { clearProgress, print, printNotice, printWarning, progressFor } from "../output.ts";

interface Flags extends CodeFlags, ModelFlags {
  readonly port: number;
  readonly suite?: BuiltInSuite;
  readonly repositoryConfig: boolean;
}

export const definition: CommandDefinition = {
  summary: "Read alerts, write queries and model libraries in the browser",
  examples: ["quern ui", "quern ui db --port 8080"],
  configure(command): void {
    command
      .argument("[path]", "a folder of source, or a database", ".")
      .option("-l, --language <name>", "read only this language")
      .option("--port <number>", "the port on 127.0.0.1 (default: any that is free)", portOf, 0)
      .addOption(
        new Option("--suite <suite>", "the built-in queries to run (default: code-scanning)").choices(
          BUILT_IN_SUITES,
        ),
      )
      .option("--no-repository-config", "ignore the code's own configuration, models and suppressions");
    addModelOptions(addExtractorOptions(command)).action(async (path: string, flags: Flags) => {
      const databases = isFile(join(path, MANIFEST_FILE))
        ? [path]
        : await extractAll(existingPath(path), flags);
      const { serveWorkbench } = await import("../../workbench/server.ts");
      clearProgress();
      print(await serveWorkbench({ ...flags, databases }, flags.port));
      printNotice("Open this address in a browser. Ctrl-C stops the server.");
    });
  },
};

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("Give a number up to 65535.");
  return Number(text);
}

/** The databases last as long as the server. */
async function extractAll(root: string, flags: Flags): Promise<string[]> {
  const sourceRoot = rootOf([root]);
  const { selection } = await readSettings(sourceRoot, {
    ...flags.extractorOption,
    languages: flags.language === undefined ? undefined : [flags.language],
    exclude: flags.exclude,
    repositoryConfig: flags.repositoryConfig,
    warn: printWarning,
  });
  const source = await findSource(sourceRoot, [root], selection);
  const { tree, languages } = source;
  if (languages.length === 0) throw inputError(`there is nothing to analyse in ${root}`);
  const folder = temporaryFolder("ui");
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const request = { ...flags, ...flags.extractorOption, progress: progressFor(flags) };
  for (const language of languages) {
    const database = withGapsOf(source, await extractTree(language, tree, request));
    saveDatabase(database, join(folder, language.name), false);
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
  return languages.map(({ name }) => join(folder, name));
}
