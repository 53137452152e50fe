/** The entry point of the process that analyses one repository. Nothing in that is trusted. */

import { join } from "node:path";
import type { Workload } from "../analysis/evaluation/find-alerts.ts";
import { chooseBatches } from "../analysis/queries/select.ts";
import { analyse } from "../analysis/results/build-report.ts";
import { scanPaths } from "../analysis/scan.ts";
import { choiceFor } from "../analysis/settings/configuration.ts";
import { LANGUAGES, requireLanguage } from "../languages/index.ts";
import { isFile } from "../packs/paths.ts";
import { MANIFEST_FILE } from "../store/format.ts";
import { openDatabase } from "../store/open.ts";
import { databasesOf, type Extracted } from "./clone.ts";
import { isUrl, type Order, unpacked } from "./order.ts";
import { type Result, successOf } from "./results.ts";

function saved(folder: string): Extracted {
  const database = openDatabase(folder);
  return { root: database.sourceRoot, databases: [database], gaps: [], isReused: false };
}

async function analyseTarget(target: string, order: Order, scratch: string): Promise<Result> {
  const limits = { threads: 1, memoryLimit: order.megabytes * 2 ** 20 };
  const request = {
    ...order,
    queries: unpacked(order, join(scratch, "queries")),
    limits,
    threads: 1,
    repositoryConfig: false,
  };
  const languages = order.languages?.map(requireLanguage) ?? LANGUAGES;
  if (!isUrl(target) && !isFile(join(target, MANIFEST_FILE)))
    return successOf(await scanPaths([target], request), false);
  const { root, databases, gaps, isReused } = isUrl(target)
    ? await databasesOf(target, scratch, languages)
    : saved(target);
  const workloads: Workload[] = [];
  for (const database of databases)
    workloads.push({
      database,
      batches: await chooseBatches(database, await choiceFor(database.language ?? "", request, undefined)),
    });
  return successOf(await analyse(root, workloads, { ...request, suppressions: "ignore" }, gaps), isReused);
}

process.once("message", async ([target, order, scratch]: Parameters<typeof analyseTarget>) => {
  const result = await analyseTarget(target, order, scratch).catch(({ message }: Error) => ({
    failure: message.replace(/^error: /, "").replaceAll(/(?<=:\/\/)[^/@\s]*@/g, ""),
  }));
  process.send?.(result, () => process.exit());
});
