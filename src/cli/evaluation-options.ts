// What the commands that evaluate queries share.

import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError } from "commander";
import type { ExternalRows } from "../analysis/evaluation/evaluation.ts";
import { type Limits, Profiler } from "../engine/index.ts";
import { profileTable, traceText, tupleCounts } from "../report/profile.ts";
import { readCsv } from "../store/csv.ts";
import type { Table } from "../store/values.ts";
import { readSource } from "../support/files.ts";
import { limitsFrom } from "../support/limits.ts";
import {
  addIgnoredOptions,
  addPackSearchOptions,
  addResourceOptions,
  commaSeparated,
  ENGINE_FLAGS,
  type PackSearchOptions,
  positiveNumber,
  type ResourceOptions,
  repeated,
  type VerbosityOptions,
} from "./options.ts";
import { printNotice, printWarning, writeOutput } from "./output.ts";

export interface ModelFlags extends PackSearchOptions {
  readonly modelPacks?: string[];
  readonly threatModel?: string[];
}

export interface EvaluationFlags extends ModelFlags, ResourceOptions, VerbosityOptions {
  readonly external?: [name: string, file: string][];
  /** In seconds. */
  readonly timeout?: number;
  readonly profile?: boolean;
  readonly tupleCounts?: boolean;
  readonly trace?: string;
}

function externalFile(value: string, earlier: readonly [string, string][] = []): [string, string][] {
  const [name, file] = value.split(/=(.*)/s);
  if (!name || !file) throw new InvalidArgumentError("Write NAME=FILE.csv.");
  return [...earlier, [name, file]];
}

function seconds(value: string): number {
  return value === "0" ? 0 : positiveNumber(value);
}

export function addModelOptions(command: Command): Command {
  return addPackSearchOptions(command)
    .option("--model-packs <pack>", "a model pack, by name or folder; may be repeated", repeated)
    .option(
      "--threat-model <name>",
      "turn a threat model on, or off with !name; may be repeated",
      commaSeparated,
    );
}

export function addEvaluationOptions(command: Command): Command {
  addModelOptions(command).option(
    "--external <name=file>",
    "a CSV file, without a header, for an external predicate; may be repeated",
    externalFile,
  );
  addResourceOptions(command)
    .option(
      "--timeout <seconds>",
      "the time for each query and each file, or 0 for no limit (default in a scan: 600)",
      seconds,
    )
    .option("--profile", "show the time, rows and iterations of the slowest predicates")
    .option("--tuple-counts", "show each plan with the rows of each step")
    .option("--trace <file>", "write a trace for Chrome's viewer");
  return addIgnoredOptions(command, ENGINE_FLAGS);
}

export function externalsOf({ external = [] }: EvaluationFlags): Map<string, ExternalRows> {
  return new Map(
    external.map(([name, file]): [string, ExternalRows] => {
      const source = readSource(file);
      return [name, (types, values): Table => readCsv(source, types, values, printWarning)];
    }),
  );
}

/** Runs `work` within the limits that the flags set. The profile is shown even if it stops, since that is when it is needed. */
export async function withLimits<T>(
  flags: EvaluationFlags,
  work: (limits: Limits) => T | Promise<T>,
): Promise<T> {
  const profiler =
    flags.profile || flags.tupleCounts || flags.trace !== undefined ? new Profiler() : undefined;
  try {
    return await work({
      ...limitsFrom(flags),
      threads: flags.threads ?? availableParallelism(),
      profiler,
    });
  } finally {
    const profiles = profiler?.predicates ?? [];
    if (flags.tupleCounts) printNotice(tupleCounts(profiles));
    if (flags.profile) printNotice(profileTable(profiles));
    if (flags.trace !== undefined) writeOutput(traceText(profiles), flags.trace);
  }
}
