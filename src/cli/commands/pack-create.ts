import { createPack } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions, addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import {
  addListFormatOption,
  type FormatFlag,
  openPacks,
  PRECOMPILATION_FLAGS,
  packAt,
  packJson,
  printAnswer,
} from "../pack-options.ts";

interface Flags extends PackSearchOptions, FormatFlag {
  readonly output?: string;
}

export const definition: CommandDefinition = {
  summary: "Check a pack and write it as it would be published",
  examples: ["quern pack create queries --output build"],
  configure(command): void {
    command
      .argument("[folder]", "the pack", ".")
      .option(
        "-o, --output <folder>",
        "where to put it, as scope/name/version (default: .codeql/pack in the pack)",
      );
    addListFormatOption(addPackSearchOptions(command));
    addIgnoredOptions(command, PRECOMPILATION_FLAGS);
    command.action((folder: string, flags: Flags) => {
      const packs = openPacks(flags);
      const pack = packAt(packs, folder);
      const root = createPack(packs, pack, flags.output);
      printAnswer(flags, [root], packJson({ ...pack, root }));
    });
  },
};
