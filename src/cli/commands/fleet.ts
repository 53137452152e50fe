import { dirname, resolve } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { Journal } from "../../fleet/journal.ts";
import { defaultJobs, runLocally } from "../../fleet/local.ts";
import { isUrl, type Order, packed } from "../../fleet/order.ts";
import { merged, nameOf, type Result } from "../../fleet/results.ts";
import { requireLanguage } from "../../languages/index.ts";
import { BUILT_IN_SUITES, type BuiltInSuite } from "../../packs/built-in.ts";
import { groupBy } from "../../report/collections.ts";
import { printable } from "../../report/terminal.ts";
import { distinct } from "../../support/collections.ts";
import { inputError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { counted } from "../../support/words.ts";
import { type CommandDefinition, ExitStatus } from "../command.ts";
import { commaSeparated, repeated } from "../options.ts";
import { printNotice } from "../output.ts";
import { addReportOptions, conclude, printReport, type ReportFlags } from "../report-options.ts";

interface Flags extends ReportFlags {
  readonly queries?: string[];
  readonly suite?: BuiltInSuite;
  readonly language?: string[];
  readonly redis?: string;
  readonly jobs?: number;
  readonly retries: number;
  readonly timeout: number;
  readonly ram?: number;
  readonly resume?: boolean;
}

const from =
  (least: number): ((text: string) => number) =>
  (text: string): number => {
    if (!/^\d{1,6}$/.test(text) || Number(text) < least)
      throw new InvalidArgumentError(`Give a whole number from ${least}.`);
    return Number(text);
  };

export const definition: CommandDefinition = {
  summary: "Run queries over many repositories",
  examples: [
    "quern fleet repositories.txt --queries Leak.ql --output alerts.html",
    "quern fleet repositories.txt --redis redis://127.0.0.1:6379 --output alerts.sarif",
    "quern fleet worker --redis redis://127.0.0.1:6379",
  ],
  configure(command): void {
    command
      .argument(
        "<list>",
        "a file with a git URL, a folder or a database on each line; or `worker`, to join a queue",
      )
      .option(
        "--queries <queries>",
        "a query, folder, suite or pack to run instead, or beside --suite; may be repeated",
        repeated,
      )
      .addOption(
        new Option("--suite <suite>", "the built-in queries to run (default: code-scanning)").choices(
          BUILT_IN_SUITES,
        ),
      )
      .option("-l, --language <name>", "analyse only this language; may be repeated", commaSeparated)
      .option("--threat-model <name>", "a further kind of source; may be repeated", commaSeparated)
      .option("--redis <url>", "have workers do the analysis, through this Redis")
      .option("--jobs <count>", "repositories at once on this machine (default: one for each core)", from(1))
      .option("--retries <count>", "further tries for a repository that fails", from(0), 2)
      .option("--timeout <seconds>", "the time for one repository", from(1), 1800)
      .option(
        "--ram <megabytes>",
        "the memory for one repository (default: its share of half the machine's)",
        from(1),
      )
      .option("--resume", "keep the results of the last such run, which was stopped or had failures")
      .option("-q, --quiet", "show no progress");
    addReportOptions(command).action((list: string, flags: Flags) =>
      list === "worker" ? work(flags) : run(list, flags),
    );
  },
};

function lineFor(target: string, result: Result): string {
  return printable(
    `${nameOf(target)}: ${"failure" in result ? `failed: ${result.failure}` : counted(result.alerts.length, "alert")}`,
  );
}

async function work({ redis, quiet, jobs = defaultJobs() }: Flags): Promise<void> {
  if (redis === undefined) throw inputError("a worker needs --redis");
  const { joinQueue } = await import("../../fleet/queue.ts");
  await joinQueue(
    redis,
    jobs,
    (target, result) => quiet || printNotice(lineFor(target, result)),
    printNotice,
  );
}

/** Folders are relative to the list. */
function targetsIn(list: string): string[] {
  const lines = readSource(list)
    .text.split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  if (lines.length === 0) throw inputError(`${list} names no repository`);
  const targets = distinct(lines.map((line) => (isUrl(line) ? line : resolve(dirname(list), line))));
  const [clash] = [...groupBy(targets, nameOf)].find(([, same]) => same.length > 1) ?? [];
  if (clash !== undefined) throw inputError(`${list} names ${clash} in two ways`);
  return targets;
}

async function run(list: string, flags: Flags): Promise<void> {
  const { suite, maxPaths, retries, redis, jobs = defaultJobs() } = flags;
  const targets = targetsIn(list);
  const languages = flags.language?.map((name) => requireLanguage(name).name);
  const order: Order = {
    ...packed(flags.queries ?? []),
    suite,
    languages,
    threatModels: flags.threatModel,
    maxPaths,
    retries,
    seconds: flags.timeout,
    megabytes: flags.ram,
  };
  const journal = new Journal(targets, order, flags.resume === true);
  const left = targets.filter((target) => !journal.results.has(target));
  const shown = new Set<string>();
  function accept(target: string, result: Result): void {
    for (const warning of result.warnings ?? [])
      if (shown.size < shown.add(warning).size) printNotice(warning);
    journal.record(target, result);
    if (!flags.quiet) printNotice(`[${journal.results.size}/${targets.length}] ${lineFor(target, result)}`);
  }
  if (redis === undefined) await runLocally(left, order, jobs, accept);
  else
    await (await import("../../fleet/queue.ts")).runOnQueue(
      redis,
      left,
      order,
      journal.run,
      accept,
      printNotice,
    );
  const report = merged(journal.results);
  printReport(report, flags, report.root);
  conclude(report, flags, report.root);
  if ([...journal.results.values()].some((result) => "failure" in result))
    process.exitCode = ExitStatus.error;
  else journal.discard();
}
