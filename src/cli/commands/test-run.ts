import { availableParallelism } from "node:os";
import { relative } from "node:path";
import { InvalidArgumentError } from "commander";
import { type Discovery, findTests } from "../../analysis/testing/discover.ts";
import type { Verdict } from "../../analysis/testing/verdict.ts";
import { runJob } from "../../analysis/threads/jobs.ts";
import { existingPath } from "../../extract/select.ts";
import { filesUnder } from "../../packs/paths.ts";
import { painterFor, printableLines } from "../../report/terminal.ts";
import { isWithin } from "../../support/paths.ts";
import { type CommandDefinition, ExitStatus } from "../command.ts";
import {
  addIgnoredOptions,
  addPackSearchOptions,
  addResourceOptions,
  ENGINE_FLAGS,
  type PackSearchOptions,
  positiveNumber,
  type ResourceOptions,
} from "../options.ts";
import { print } from "../output.ts";
import { openPacks } from "../pack-options.ts";

interface Flags extends PackSearchOptions, ResourceOptions {
  readonly learn?: boolean;
  readonly strictTestDiscovery?: boolean;
  readonly slice?: Discovery["slice"];
  readonly timeout?: number;
  readonly consistencyQueries?: string;
}

function slice(value: string): Discovery["slice"] {
  const [index, count] = value.split("/").map(Number);
  if (!/^\d+\/\d+$/.test(value) || index < 1 || index > count)
    throw new InvalidArgumentError("Write N/M, with N from 1 to M.");
  return { index, count };
}

const IN_MEMORY = "test databases stay in memory";

export const definition: CommandDefinition = {
  summary: "Run queries on the code beside them, and compare with .expected files",
  examples: ["quern test run test/", "quern test run --learn test/CodeInjection/CodeInjection.qlref"],
  configure(command): void {
    command
      .argument("<tests...>", ".ql and .qlref files, and folders of them")
      .option("--learn", "write each test's output to its .expected file")
      .option(
        "--strict-test-discovery",
        "take a .ql file without an .expected file only in a pack's `tests` folder",
      )
      .option("--consistency-queries <folder>", "queries that must have no results on the code of any test")
      .option("--slice <n/m>", "run the nth of m equal parts of the tests", slice)
      .option("--timeout <seconds>", "fail a test that evaluates for longer", positiveNumber);
    addIgnoredOptions(addResourceOptions(addPackSearchOptions(command)), {
      ...ENGINE_FLAGS,
      "--keep-databases": IN_MEMORY,
      "--check-databases": IN_MEMORY,
      "--show-extractor-output": "Quern's extractors print nothing",
    });
    command.action(async (paths: string[], flags: Flags) => {
      const { additionalPacks, searchPath, learn, timeout: timeoutSeconds } = flags;
      const folders = findTests(paths, openPacks(flags), {
        strict: flags.strictTestDiscovery,
        slice: flags.slice,
      });
      const verdicts: Verdict[] = [];
      const consistencyQueries =
        flags.consistencyQueries === undefined
          ? []
          : filesUnder(existingPath(flags.consistencyQueries), /\.ql$/);
      const settings = {
        consistencyQueries,
        additionalPacks,
        searchPath,
        learn,
        timeoutSeconds,
        keepActual: true,
      };
      await runJob("test", settings, folders, flags.threads ?? availableParallelism(), (more) => {
        verdicts.push(...more);
        more.forEach(show);
      });
      const failed = verdicts.filter(({ outcome }) => outcome === "failed").length;
      print(`${verdicts.length - failed} passed, ${failed} failed`);
      if (failed > 0) process.exitCode = ExitStatus.failed;
    });
  },
};

function show({ test, outcome, errors, diff }: Verdict): void {
  const paint = painterFor(process.stdout);
  const name = isWithin(process.cwd(), test) ? relative(".", test) : test;
  print(`${paint(outcome === "failed" ? "red" : "green", outcome.toUpperCase())} ${printableLines(name)}`);
  for (const error of errors) print(printableLines(error).replace(/^/gm, "  "));
  for (const line of diff)
    print(
      `  ${paint(line.startsWith("+") ? "green" : line.startsWith("-") ? "red" : "dim", printableLines(line))}`,
    );
}
