import { downloadPacks } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import {
  addListFormatOption,
  type FormatFlag,
  openPacks,
  packJson,
  packLine,
  printAnswer,
} from "../pack-options.ts";
import { addRegistryOptions, type RegistryFlags, registryOptions } from "../registry-options.ts";

interface Flags extends PackSearchOptions, RegistryFlags, FormatFlag {
  readonly dir?: string;
  readonly force?: boolean;
  readonly allowPrerelease?: boolean;
}

export const definition: CommandDefinition = {
  summary: "Download packs from their registries",
  examples: [
    "quern pack download acme/workflow-queries",
    "quern pack download acme/models@^1.2.0 --dir packs",
  ],
  configure(command): void {
    command
      .argument("<packs...>", "each as scope/name or scope/name@range")
      .option("-d, --dir <folder>", "where to put them, as scope/name/version (default: the cache)")
      .option("-f, --force", "download again what is already here")
      .option("--allow-prerelease", "let ranges match pre-release versions");
    addListFormatOption(addRegistryOptions(addPackSearchOptions(command)));
    command.action(async (specifiers: string[], flags: Flags) => {
      const { dir: store, force, allowPrerelease } = flags;
      const options = { ...(await registryOptions(flags)), store, force, allowPrerelease };
      const packs = await downloadPacks(openPacks(flags), specifiers, options);
      printAnswer(flags, packs.map(packLine), { packs: packs.map(packJson) });
    });
  },
};
