/** Turns what the user asked for into the batches to run on one database. */

import { dirname } from "node:path";
import { LANGUAGES } from "../../languages/index.ts";
import { builtInManifest } from "../../packs/built-in.ts";
import {
  BUILT_IN_SUITES,
  type BuiltInSuite,
  type Extension,
  filterQueries,
  type PackOptions,
  type QueryFilter,
  threatModelExtension,
} from "../../packs/light.ts";
import type { ProgressListener } from "../../report/progress.ts";
import type { Database } from "../../store/database.ts";
import { readSource } from "../../support/files.ts";
import { type Batch, builtInBatch } from "./batch.ts";

export interface Choice extends PackOptions {
  readonly suites: readonly BuiltInSuite[];
  /** Files, folders, suites and packs. */
  readonly queries: readonly string[];
  readonly modelPacks: readonly string[];
  readonly queryFilters: readonly QueryFilter[];
  readonly threatModels: readonly string[];
  /** Those of a configuration file, which `threatModels` override. */
  readonly configuredThreats?: Extension;
  readonly progress?: ProgressListener;
}

/** Queries that are for another language are passed over. */
export async function chooseBatches(
  database: Pick<Database, "language" | "schema">,
  choice: Choice,
): Promise<Batch[]> {
  const { language } = database;
  const { suites, queries, modelPacks, queryFilters, threatModels, configuredThreats } = choice;
  const builtIn = language !== undefined && suites.length > 0 ? [builtInBatch(language, suites)] : [];
  const batches =
    queries.length + modelPacks.length > 0 ? await withPacks(database, choice, builtIn) : builtIn;
  const threats = [configuredThreats ?? [], threatModelExtension(threatModels, configuredThreats)]
    .flat()
    .filter(({ rows }) => rows.length > 0);
  return batches.map((batch) => ({
    queries: filterQueries(batch.queries, queryFilters),
    extensions: [...batch.extensions, ...threats],
  }));
}

async function withPacks(
  { language, schema }: Pick<Database, "language" | "schema">,
  choice: Choice,
  builtIn: readonly Batch[],
): Promise<Batch[]> {
  const [{ Packs }, { Libraries }, { compileBatches }] = await Promise.all([
    import("../../packs/index.ts"),
    import("./libraries.ts"),
    import("./compile.ts"),
  ]);
  const packs = new Packs(choice);
  const { queries, modelPacks, warn = (): void => {}, progress } = choice;
  const isForOther = (path: string): boolean =>
    ![undefined, language].includes(packs.libraryPath(path, namedLanguage(path) ?? language).language);
  const named = queries.length === 0 ? [] : packs.queries(queries, language);
  const wanted = filterQueries(
    language === undefined ? named : named.filter(({ path }) => !isForOther(path)),
    choice.queryFilters,
  );

  const manifest = language && builtInManifest(`quern/${language}-queries`);
  if (language === undefined || !manifest)
    return compileBatches(new Libraries(packs, { schema }), wanted, modelPacks, warn, progress);
  // Built-in queries are compiled already, however they were named.
  const paths = new Set([...builtIn.flatMap((batch) => batch.queries), ...wanted].map(({ path }) => path));
  const all = builtInBatch(language, BUILT_IN_SUITES);
  const ready = all.queries.filter(({ path }) => paths.delete(path));
  const models =
    ready.length === 0 ? [] : packs.modelPackExtensions(packs.libraryPath(dirname(manifest)), modelPacks);
  const rest = wanted.filter(({ path }) => paths.has(path));
  return [
    { queries: ready, extensions: [...all.extensions, ...models] },
    ...compileBatches(new Libraries(packs, { language, schema }), rest, modelPacks, warn, progress),
  ];
}

/** The language whose library a query imports by name. */
function namedLanguage(path: string): string | undefined {
  const { text } = readSource(path);
  return LANGUAGES.find(({ name }) => new RegExp(`^import ${name}\\s*$`, "m").test(text))?.name;
}
