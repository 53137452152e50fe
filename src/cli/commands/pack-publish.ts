import { describePack, publishPack } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions, addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import {
  addListFormatOption,
  type FormatFlag,
  openPacks,
  PRECOMPILATION_FLAGS,
  packAt,
  printAnswer,
} from "../pack-options.ts";
import { addRegistryOptions, type RegistryFlags, registryOptions } from "../registry-options.ts";

interface Flags extends PackSearchOptions, RegistryFlags, FormatFlag {
  readonly dryRun?: boolean;
  readonly allowPrerelease?: boolean;
}

export const definition: CommandDefinition = {
  summary: "Check a pack and upload it to its registry",
  examples: ["quern pack publish queries --dry-run", "quern pack publish queries"],
  configure(command): void {
    command
      .argument("[folder]", "the pack", ".")
      .option("--dry-run", "list the files, and upload nothing")
      .option("--allow-prerelease", "allow a version such as 1.0.0-dev");
    addListFormatOption(addRegistryOptions(addPackSearchOptions(command)));
    addIgnoredOptions(command, PRECOMPILATION_FLAGS);
    command.action(async (folder: string, flags: Flags) => {
      const packs = openPacks(flags);
      const pack = packAt(packs, folder);
      const { dryRun, allowPrerelease } = flags;
      const options = { ...(await registryOptions(flags)), dryRun, allowPrerelease };
      const { registry, files } = await publishPack(packs, pack, options);
      const what = `${describePack(pack)} to ${registry}`;
      const lines = dryRun
        ? [`Would publish ${what}:`, ...files.map((file) => `  ${file}`)]
        : [`Published ${what}`];
      printAnswer(flags, lines, { name: pack.name, version: pack.version, registry, files });
    });
  },
};
