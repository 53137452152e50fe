import { bundleDatabase } from "../../store/bundle.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions } from "../options.ts";
import { printNotice } from "../output.ts";

const NOTHING_ELSE = "a database holds only its tables and sources";

export const definition: CommandDefinition = {
  summary: "Pack a database into a zip file",
  examples: ["quern database bundle db --output db.zip"],
  configure(command): void {
    command
      .argument("<database>")
      .requiredOption("-o, --output <file>", "the zip file to write")
      .option("--name <name>", "the database's name in the file");
    addIgnoredOptions(command, {
      "--include-results": NOTHING_ELSE,
      "--include-logs": NOTHING_ELSE,
      "--include-diagnostics": NOTHING_ELSE,
    });
    command.action((folder: string, { output, name }: { output: string; name?: string }) => {
      bundleDatabase(folder, output, name);
      printNotice(`Wrote ${output}.`);
    });
  },
};
