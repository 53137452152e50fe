import { Option } from "commander";
import { INSTALL_MODES, type InstallOptions, installPack } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions, addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import {
  addListFormatOption,
  type FormatFlag,
  openPacks,
  packAt,
  packJson,
  packLine,
  printAnswer,
} from "../pack-options.ts";
import { addRegistryOptions, type RegistryFlags, registryOptions } from "../registry-options.ts";

type Flags = PackSearchOptions &
  RegistryFlags &
  FormatFlag &
  Pick<InstallOptions, "mode" | "force" | "allowPrerelease">;

export const definition: CommandDefinition = {
  summary: "Download a pack's dependencies and write its lock file",
  examples: ["quern pack install", "quern pack install queries --mode upgrade"],
  configure(command): void {
    command
      .argument("[folder]", "the pack", ".")
      .addOption(
        new Option("--mode <mode>", "what to do with the lock file")
          .choices(INSTALL_MODES)
          .default("use-lock"),
      )
      .option("-f, --force", "download again what is already here")
      .option("--allow-prerelease", "let ranges match pre-release versions");
    addListFormatOption(addRegistryOptions(addPackSearchOptions(command)));
    addIgnoredOptions(command, { "--no-strict-mode": "packs in source form are always allowed" });
    command.action(async (folder: string, flags: Flags) => {
      const packs = openPacks(flags);
      const { mode, force, allowPrerelease } = flags;
      const options = { ...(await registryOptions(flags)), mode, force, allowPrerelease };
      const installed = await installPack(packs, packAt(packs, folder), options);
      printAnswer(flags, installed.map(packLine), { packs: installed.map(packJson) });
    });
  },
};
