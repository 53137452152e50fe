/** The entry point of the process that analyses one repository. Nothing in that is trusted. */

import { join, sep } from "node:path";
import type { Workload } from "../analysis/evaluation/find-alerts.ts";
import { chooseBatches } from "../analysis/queries/select.ts";
import { warnOfUnknownKinds } from "../analysis/queries/unknown-kinds.ts";
import { analyse } from "../analysis/results/build-report.ts";
import { scanPaths } from "../analysis/scan.ts";
import { choiceFor } from "../analysis/settings/configuration.ts";
import { LANGUAGES, requireLanguage } from "../languages/index.ts";
import { isFile } from "../packs/paths.ts";
import { MANIFEST_FILE } from "../store/format.ts";
import { openDatabase } from "../store/open.ts";
import { type Diagnostic, formatDiagnostic } from "../support/diagnostic.ts";
import { databasesOf, type Extracted } from "./clone.ts";
import { isUrl, type SizedOrder, unpacked } from "./order.ts";
import { type Result, successOf } from "./results.ts";

function saved(folder: string): Extracted {
  const database = openDatabase(folder);
  return { root: database.sourceRoot, databases: [database], gaps: [], isReused: false };
}

async function analyseTarget(
  target: string,
  order: SizedOrder,
  scratch: string,
  warn: (warning: Diagnostic) => void,
): Promise<Result> {
  const limits = { threads: 1, memoryLimit: order.megabytes * 2 ** 20 };
  const request = {
    ...order,
    queries: unpacked(order, join(scratch, "queries")),
    limits,
    threads: 1,
    repositoryConfig: false,
    warn,
  };
  const languages = order.languages?.map(requireLanguage) ?? LANGUAGES;
  if (!isUrl(target) && !isFile(join(target, MANIFEST_FILE)))
    return successOf(await scanPaths([target], request), false);
  const { root, databases, gaps, isReused } = isUrl(target)
    ? await databasesOf(target, scratch, languages, limits)
    : saved(target);
  const workloads: Workload[] = [];
  for (const database of databases)
    workloads.push({
      database,
      batches: await chooseBatches(database, await choiceFor(database.language ?? "", request, undefined)),
    });
  warnOfUnknownKinds(
    workloads.flatMap(({ batches }) => batches),
    warn,
  );
  return successOf(await analyse(root, workloads, { ...request, suppressions: "ignore" }, gaps), isReused);
}

process.once("message", async ([target, order, scratch]: [string, SizedOrder, string]) => {
  const warnings: string[] = [];
  // Each job has a folder of its own for the queries, and the same warning is to be shown once.
  const warn = (warning: Diagnostic): void =>
    void warnings.push(formatDiagnostic(warning).replaceAll(scratch + sep, ""));
  const result = await analyseTarget(target, order, scratch, warn).catch(({ message }: Error) => ({
    failure: message.replace(/^error: /, "").replaceAll(/(?<=:\/\/)[^/@\s]*@/g, ""),
  }));
  process.send?.({ ...result, warnings }, () => process.exit());
});
