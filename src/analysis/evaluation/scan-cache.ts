/** Remembers what a scan found in each language, for as long as its files and queries stay just as they are. */
import { readUntrusted } from "../../extract/read.ts";
import { queryRoots } from "../../ql/query.ts";
import { type Database, type Provenance, provenanceOf } from "../../store/database.ts";
import { areCurrent, cacheKey, recall, remember, type Stamps, stampOf } from "../../support/cache.ts";
import { memoised } from "../../support/collections.ts";
import type { SourceText } from "../../support/source.ts";
import type { ExtractionRequest, Survey } from "../databases/extraction.ts";
import type { Batch } from "../queries/batch.ts";
import type { Origin, Outcome } from "../results/build-report.ts";
import type { FindingOptions, Findings } from "./find-alerts.ts";

interface EarlierScan {
  readonly stamps: Stamps;
  readonly provenance: Provenance;
  readonly paths: readonly string[];
  readonly findings: Findings;
}

/** One language's part of a scan. It is done from the start if the cache has its outcome. */
export class LanguageScan {
  readonly files: Survey;
  readonly batches: readonly Batch[];
  private readonly key: string | undefined;
  /** Of the files, other than the selected ones, on which the outcome depends. */
  private stamps = new Map<string, string>();
  private known: Outcome | undefined;

  constructor(files: Survey, batches: readonly Batch[], options: FindingOptions & ExtractionRequest) {
    this.files = files;
    this.batches = batches;
    this.key = keyOf(files, batches, options);
    const earlier = this.key === undefined ? undefined : recall<EarlierScan>(this.key);
    if (earlier === undefined || !areCurrent(earlier.stamps)) return;
    this.stamps = new Map(earlier.stamps);
    this.known = { origin: originOf(earlier, files), findings: earlier.findings };
  }

  get isDone(): boolean {
    return this.known !== undefined;
  }

  /** Extraction calls this before it looks at another file, such as a `tsconfig.json`. */
  readonly consult = (path: string): void => {
    memoised(this.stamps, path, () => stampOf(path));
  };

  /** What did not fit a limit of time or memory may fit next time, so such an outcome is not remembered. */
  finish(database: Database, findings: Findings): void {
    this.known = { origin: database, findings };
    if (this.key === undefined || findings.isCutShort || database.isCutShort) return;
    remember(this.key, {
      stamps: [...this.stamps],
      provenance: provenanceOf(database),
      paths: database.sourcePaths(),
      findings,
    } satisfies EarlierScan);
  }

  outcome(): Outcome {
    if (this.known === undefined) throw new Error(`the scan of ${this.files.language.name} has not finished`);
    return this.known;
  }

  /** Every path that was read or looked for. */
  inputs(): string[] {
    return [...this.outcome().origin.sourcePaths(), ...this.stamps.keys()];
  }
}

function keyOf(
  { language, tree, files }: Survey,
  batches: readonly Batch[],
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
      tree.repository,
      tree.faults,
      maxPaths,
      classpath,
      files.map(({ path, key, leftOut }) => [path, key, leftOut]),
      asked,
    ]),
  );
}

function originOf({ provenance, paths }: EarlierScan, { language, tree }: Survey): Origin {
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
