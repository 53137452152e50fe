// Groups of options that several commands share. Each `add...` function returns its command, for chaining.
import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { printNotice } from "./output.ts";

/** Parses an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Parses an option that may be repeated, or take several values with commas between them. */
export function commaSeparated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",").flatMap((part) => part.trim() || [])];
}

function pathList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(delimiter).filter(Boolean)];
}

export function positiveNumber(value: string): number {
  const number = Number(value);
  if (!(number > 0 && Number.isFinite(number))) throw new InvalidArgumentError("Give a number above zero.");
  return number;
}

function threadCount(value: string): number {
  if (!/^-?\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number.");
  const count = Number(value);
  return count > 0 ? count : Math.max(1, availableParallelism() + count);
}

export interface PackSearchOptions {
  readonly additionalPacks?: string[];
  readonly searchPath?: string[];
}

export function addPackSearchOptions(command: Command): Command {
  return command
    .option("--additional-packs <folders>", "where to look for packs first; may be repeated", pathList)
    .option("--search-path <folders>", "where else to look for packs; may be repeated", pathList);
}

export interface ResourceOptions {
  /** At least 1. */
  readonly threads?: number;
  /** In megabytes. */
  readonly ram?: number;
}

export function addResourceOptions(command: Command): Command {
  return command
    .option("-j, --threads <count>", "most threads to use; 0 is one a core, -N leaves N free", threadCount)
    .option(
      "-M, --ram <megabytes>",
      "most memory that the process may hold (default: half the machine's)",
      positiveNumber,
    );
}

/**
 * Accepts flags of CodeQL's that mean nothing here, so that existing scripts run, and says so in one line.
 * `reasons` maps flags such as `"-c, --command <command>"` to why they are not needed.
 */
export function addIgnoredOptions(command: Command, reasons: Readonly<Record<string, string>>): Command {
  for (const [flags, reason] of Object.entries(reasons)) {
    const option = new Option(flags).hideHelp();
    let noticed = false;
    command.addOption(option).on(`option:${option.name()}`, () => {
      if (!noticed) printNotice(`note: ${option.long ?? option.short} is ignored: ${reason}`);
      noticed = true;
    });
  }
  return command;
}

const NO_TUNING = "Quern's evaluator has no such setting";
const ONE_CACHE = "caches live under QUERN_CACHE_DIR";

/** The flags that tune CodeQL's compiler and evaluator, for `addIgnoredOptions`. */
export const ENGINE_FLAGS: Readonly<Record<string, string>> = {
  "--compilation-cache <folder>": ONE_CACHE,
  "--compilation-cache-size <megabytes>": ONE_CACHE,
  "--no-default-compilation-cache": ONE_CACHE,
  "--max-disk-cache <megabytes>": NO_TUNING,
  "--min-disk-free <megabytes>": NO_TUNING,
  "--min-disk-free-pct <percent>": NO_TUNING,
  "--save-cache": NO_TUNING,
  "--keep-full-cache": NO_TUNING,
  "--expect-discarded-cache": NO_TUNING,
  "--tuple-counting": NO_TUNING,
  "--evaluator-log <file>": NO_TUNING,
  "--fast-compilation": NO_TUNING,
};

export interface VerbosityOptions {
  readonly quiet?: boolean;
}

/** Every command gets these, unless it has defined the same flag itself. */
export function addVerbosityOptions(command: Command): Command {
  const free = (flags: string): boolean => {
    const { short, long } = new Option(flags);
    return !command.options.some(
      (taken) => (long && taken.long === long) || (short && taken.short === short),
    );
  };
  if (free("-q, --quiet")) command.option("-q, --quiet", "show no progress");
  const ignored = Object.entries({
    "-v, --verbose": "Quern has no further detail to show",
    "--verbosity <level>": "use --quiet to hide progress",
    "--logdir <folder>": "Quern writes no logs",
    "--log-to-stderr": "Quern writes no logs",
    "--common-caches <folder>": ONE_CACHE,
    "-J <option>": "Quern does not run on Java",
  });
  return addIgnoredOptions(command, Object.fromEntries(ignored.filter(([flags]) => free(flags))));
}
