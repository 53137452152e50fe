import { type InitOptions, initPack } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { print } from "../output.ts";

export const definition: CommandDefinition = {
  summary: "Start a pack in a new folder",
  examples: ["quern pack init acme/workflow-queries --extractor actions"],
  configure(command): void {
    command
      .argument("<name>", "the pack's name, as scope/name")
      .option("-d, --dir <folder>", "where to make the pack's folder (default: here)")
      .option("--version <version>", "the first version (default: 0.0.1)")
      .option("-e, --extractor <language>", "the language that the pack analyses")
      .action((name: string, options: InitOptions) => print(initPack(name, options)));
  },
};
