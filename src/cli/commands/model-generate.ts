import { basename, join } from "node:path";
import { generateModels } from "../../analysis/authoring/modelling.ts";
import { extensionText, manifestText, writeModelFile } from "../../packs/model-rows.ts";
import { isFile } from "../../packs/paths.ts";
import { counted } from "../../support/words.ts";
import { addCodeOptions, type CodeFlags, codeAt } from "../code-options.ts";
import type { CommandDefinition } from "../command.ts";
import { addModelOptions, type ModelFlags } from "../evaluation-options.ts";
import { printNotice, printWarning, writeOutput } from "../output.ts";

interface Flags extends CodeFlags, ModelFlags {
  readonly output?: string;
  readonly name?: string;
}

export const definition: CommandDefinition = {
  summary: "Write the models of a library's public functions, from its source",
  examples: ["quern model generate ../ledger --output .github/codeql/extensions/ledger"],
  configure(command): void {
    addCodeOptions(command)
      .option("-o, --output <folder>", "the pack to write (default: print the rows)")
      .option("--name <scope/name>", "the name of a new pack");
    addModelOptions(command).action(async (path: string, flags: Flags) => {
      const database = await codeAt(path, flags);
      const { language = "", sourceRoot } = database;
      const models = generateModels(database, { ...flags, warn: printWarning });
      const text = extensionText(language, models, "df-generated");
      const { output } = flags;
      if (output === undefined) writeOutput(text);
      else {
        const stem = basename(sourceRoot)
          .toLowerCase()
          .replace(/[^a-z\d]+/g, "-")
          .replace(/^-|-$/g, "");
        const isPack = ["codeql-pack.yml", "qlpack.yml"].some((name) => isFile(join(output, name)));
        const manifest = isPack
          ? undefined
          : manifestText(flags.name ?? `models/${stem || language}`, language);
        writeModelFile(output, "generated.model.yml", text, manifest);
        printNotice(`Wrote ${counted(models.length, "model")} to ${output}.`);
      }
    });
  },
};
