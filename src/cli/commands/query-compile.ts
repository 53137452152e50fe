import { availableParallelism } from "node:os";
import { Option } from "commander";
import { runJob } from "../../analysis/threads/jobs.ts";
import { existingPath } from "../../extract/select.ts";
import { counted } from "../../support/words.ts";
import { type CommandDefinition, ExitStatus } from "../command.ts";
import {
  addIgnoredOptions,
  addPackSearchOptions,
  addResourceOptions,
  ENGINE_FLAGS,
  type PackSearchOptions,
  type ResourceOptions,
  type VerbosityOptions,
} from "../options.ts";
import { printNotice, progressFor } from "../output.ts";
import { openPacks } from "../pack-options.ts";

interface Flags extends PackSearchOptions, ResourceOptions, VerbosityOptions {
  readonly checkOnly?: boolean;
  readonly dbscheme?: string;
  readonly warnings: "show" | "hide" | "error";
}

/** Each thread reads the libraries for itself, which fewer queries than this would not repay. */
const QUERIES_PER_THREAD = 20;

export const definition: CommandDefinition = {
  summary: "Check queries and libraries for errors",
  examples: ["quern query compile --check-only queries/", "quern query compile Sources.qll --warnings error"],
  configure(command): void {
    command
      .argument("<queries...>", ".ql and .qll files, folders, suites or packs")
      .option("-n, --check-only", "stop after checking, without optimising")
      .option("--dbscheme <file>", "the schema, for files whose packs have none")
      .addOption(
        new Option("--warnings <mode>", "what to do with warnings")
          .choices(["show", "hide", "error"])
          .default("show"),
      );
    addIgnoredOptions(addResourceOptions(addPackSearchOptions(command)), {
      ...ENGINE_FLAGS,
      "-k, --keep-going": "every query is always checked",
      "--precompile": "queries are compiled where they run",
    });
    command.action(compile);
  },
};

async function compile(specifiers: string[], flags: Flags): Promise<void> {
  const { additionalPacks, searchPath, dbscheme, checkOnly = false, warnings: mode } = flags;
  const others = specifiers.filter((specifier) => !specifier.endsWith(".qll"));
  const queries =
    others.length === 0
      ? []
      : openPacks(flags)
          .queries(others)
          .map(({ path }) => path);
  const paths = [
    ...specifiers.filter((specifier) => specifier.endsWith(".qll")).map(existingPath),
    ...queries,
  ];
  const threads = Math.min(
    flags.threads ?? availableParallelism(),
    Math.ceil(paths.length / QUERIES_PER_THREAD),
  );
  const progress = progressFor(flags);
  // A fault in a library belongs to every query that imports it, and is shown once.
  const shown = new Set<string>();
  let [done, failed] = [0, 0];
  await runJob(
    "check",
    { additionalPacks, searchPath, dbscheme, checkOnly },
    paths,
    threads,
    ({ errors, warnings }) => {
      for (const text of [...errors, ...(mode === "hide" ? [] : warnings)])
        if (shown.size < shown.add(text).size) printNotice(text);
      if (errors.length > 0 || (mode === "error" && warnings.length > 0)) failed++;
      done++;
      progress?.("checking", done, paths.length);
    },
  );
  printNotice(
    failed === 0
      ? `${counted(done, "file")} compiled without errors.`
      : `${failed} of ${counted(done, "file")} failed to compile.`,
  );
  if (failed > 0) process.exitCode = ExitStatus.error;
}
