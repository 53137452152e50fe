/** Analyses the languages of a tree, but none whose files and queries are just as they were in an earlier scan. */
import { readUntrusted } from "../../extract/read.ts";
import { queryRoots } from "../../ql/query.ts";
import { type Provenance, provenanceOf } from "../../store/database.ts";
import { areCurrent, cacheKey, recall, remember, type Stamps, stampOf } from "../../support/cache.ts";
import { memoised } from "../../support/collections.ts";
import type { SourceText } from "../../support/source.ts";
import { type ExtractionRequest, extractSurveyed, type Survey } from "../databases/extraction.ts";
import type { Batch } from "../queries/batch.ts";
import type { Origin } from "../results/build-report.ts";
import { type FindingOptions, type Findings, findAll, type Workload } from "./find-alerts.ts";

export interface LanguagePlan extends Survey {
  readonly batches: readonly Batch[];
}

interface EarlierScan {
  readonly stamps: Stamps;
  readonly provenance: Provenance;
  readonly paths: readonly string[];
  readonly findings: Findings;
}

function keyOf(
  { language, tree, files, batches }: LanguagePlan,
  { maxPaths, externals, limits, classpath }: FindingOptions & ExtractionRequest,
): string | undefined {
  if (externals?.size || limits?.profiler !== undefined) return undefined;
  const asked = batches.map(({ queries, extensions }) => [
    queries.map(({ compiled, ...rest }) => [rest, queryRoots(compiled).map(({ hash }) => hash)]),
    extensions.map(({ predicate, rows }) => [predicate, rows]),
  ]);
  return cacheKey(
    JSON.stringify([
      language.name,
      tree.root,
      tree.faults,
      maxPaths,
      classpath,
      files.map(({ path, key }) => [path, key]),
      asked,
    ]),
  );
}

function originOf({ provenance, paths }: EarlierScan, { language, tree }: LanguagePlan): Origin {
  const known = new Set(paths);
  const sources = new Map<string, SourceText | string>();
  function source(path: string): SourceText | undefined {
    const read = known.has(path)
      ? memoised(sources, path, () => readUntrusted(path, tree.root, language.declaredEncoding))
      : "";
    return typeof read === "string" ? undefined : read;
  }
  return { ...provenance, source, sourcePaths: () => paths };
}

export async function scanLanguages(
  plans: readonly LanguagePlan[],
  options: FindingOptions & ExtractionRequest,
): Promise<{ origins: Origin[]; findings: Findings[] }> {
  const origins: Origin[] = [];
  const findings: Findings[] = [];
  const open: (Workload & { readonly index: number; readonly key?: string; readonly stamps: Stamps })[] = [];
  for (const [index, plan] of plans.entries()) {
    const key = keyOf(plan, options);
    const earlier = key === undefined ? undefined : recall<EarlierScan>(key);
    if (earlier !== undefined && areCurrent(earlier.stamps)) {
      origins[index] = originOf(earlier, plan);
      findings[index] = earlier.findings;
      continue;
    }
    const stamps = new Map<string, string>();
    const database = await extractSurveyed(plan, options, (path) =>
      memoised(stamps, path, () => stampOf(path)),
    );
    origins[index] = database;
    open.push({ database, batches: plan.batches, index, key, stamps: [...stamps] });
  }
  for (const [place, found] of (await findAll(open, options)).entries()) {
    const { database, index, key, stamps } = open[place];
    findings[index] = found;
    const scan: EarlierScan = {
      stamps,
      provenance: provenanceOf(database),
      paths: database.sourcePaths(),
      findings: found,
    };
    if (key !== undefined && found.problems.length === 0) remember(key, scan);
  }
  return { origins, findings };
}
