// What the commands that talk to pack registries share.
import { type Command, Option } from "commander";
import type { RegistryOptions } from "../packs/index.ts";
import type { VerbosityOptions } from "./options.ts";
import { printNotice } from "./output.ts";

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
    wanted ? (await (await import("node:stream/consumers")).text(process.stdin)).trim() : undefined;
  return {
    qlconfigFile: flags.qlconfigFile,
    registriesAuth: await secret(flags.registriesAuthStdin),
    githubToken: await secret(flags.githubAuthStdin),
    progress: flags.quiet ? undefined : printNotice,
  };
}
