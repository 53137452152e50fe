// What the commands that work on packs share.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { type Command, Option } from "commander";
import { describePack, type Pack, Packs, type RegistryOptions } from "../packs/index.ts";
import { printableLines } from "../report/terminal.ts";
import { inputError } from "../support/diagnostic.ts";
import type { PackSearchOptions, VerbosityOptions } from "./options.ts";
import { print, printDiagnostics, printNotice } from "./output.ts";

export function openPacks({ additionalPacks, searchPath }: PackSearchOptions): Packs {
  return new Packs({ additionalPacks, searchPath, warn: (warning) => printDiagnostics([warning]) });
}

/** The pack that a command's argument is in. */
export function packAt(packs: Packs, path: string): Pack {
  const pack = existsSync(path) ? packs.packOf(path) : undefined;
  if (pack !== undefined) return pack;
  throw inputError(`there is no pack at ${resolve(path)}`, {
    hint: "name a folder with a qlpack.yml, or start one with `quern pack init scope/name`",
  });
}

export interface RegistryFlags extends VerbosityOptions {
  readonly qlconfigFile?: string;
  readonly registriesAuthStdin?: boolean;
  readonly githubAuthStdin?: boolean;
}

export function addRegistryOptions(command: Command): Command {
  const github = new Option("--github-auth-stdin", "read a token for GitHub's registry from standard input");
  return command
    .option("--qlconfig-file <file>", "which registry holds which packs (default: ~/.codeql/qlconfig.yml)")
    .option("--registries-auth-stdin", "read URL=TOKEN pairs, with commas between, from standard input")
    .addOption(github.conflicts("registriesAuthStdin"));
}

/** Reads standard input if a flag says that it holds credentials. */
export async function registryOptions(flags: RegistryFlags): Promise<RegistryOptions> {
  const secret = async (wanted = false): Promise<string | undefined> =>
    wanted ? (await text(process.stdin)).trim() : undefined;
  return {
    qlconfigFile: flags.qlconfigFile,
    registriesAuth: await secret(flags.registriesAuthStdin),
    githubToken: await secret(flags.githubAuthStdin),
    progress: flags.quiet ? undefined : printNotice,
  };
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
