// What the commands that work on packs share.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { describePack, type Pack, Packs } from "../packs/index.ts";
import { printableLines } from "../report/terminal.ts";
import { inputError } from "../support/diagnostic.ts";
import type { PackSearchOptions } from "./options.ts";
import { print, printWarning } from "./output.ts";

export function openPacks({ additionalPacks, searchPath }: PackSearchOptions): Packs {
  return new Packs({ additionalPacks, searchPath, warn: printWarning });
}

/** The pack that a command's argument is in. */
export function packAt(packs: Packs, path: string): Pack {
  const pack = existsSync(path) ? packs.packOf(path) : undefined;
  if (pack !== undefined) return pack;
  throw inputError(`there is no pack at ${resolve(path)}`, {
    hint: "name a folder with a qlpack.yml, or start one with `quern pack init scope/name`",
  });
}

export interface FormatFlag {
  readonly format: string;
}

export function addListFormatOption(command: Command, ...further: string[]): Command {
  const option = new Option("--format <format>", "how to print the answer");
  return command.addOption(option.choices(["text", "json", ...further]).default("text"));
}

export function printAnswer({ format }: FormatFlag, lines: readonly string[], json: unknown): void {
  if (format !== "text") print(JSON.stringify(json, undefined, 2));
  else if (lines.length > 0) print(printableLines(lines.join("\n")));
}

export function packLine(pack: Pack): string {
  return `${describePack(pack)} (${pack.root})`;
}

export function packJson({ name, version, root, library }: Pack): object {
  return { name, version, packDir: root, library };
}

const SOURCE_ONLY = "packs hold source, which is compiled where it runs";

/** The flags of CodeQL's that shape a precompiled pack, for `addIgnoredOptions`. */
export const PRECOMPILATION_FLAGS: Readonly<Record<string, string>> = {
  "-j, --threads <count>": SOURCE_ONLY,
  "-M, --ram <megabytes>": SOURCE_ONLY,
  "--no-precompile": SOURCE_ONLY,
  "--qlx": SOURCE_ONLY,
  "--no-validate-metadata": SOURCE_ONLY,
  "--warnings <mode>": SOURCE_ONLY,
  "--compilation-cache <folder>": SOURCE_ONLY,
  "--no-default-compilation-cache": SOURCE_ONLY,
};
