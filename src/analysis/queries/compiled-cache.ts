/** Keeps compiled queries for as long as the files that went into them, and what their imports mean, stay the same. */
import { type CompiledQuery, deserialiseQueries, serialiseQueries } from "../../ql/query.ts";
import { areCurrent, cacheKey, recall, remember, type Stamps, stampOf } from "../../support/cache.ts";
import type { Library } from "./libraries.ts";

interface Entry {
  readonly stamps: Stamps;
  readonly imports: readonly (readonly [
    segments: readonly string[],
    importer: string,
    found: string | undefined,
  ])[];
  readonly text: string;
}

function keyOf({ schema }: Library, paths: readonly string[]): string {
  return cacheKey("compiled", schema?.text ?? "", ...paths);
}

export function recallCompiled(library: Library, paths: readonly string[]): CompiledQuery[] | undefined {
  const entry = recall<Entry>(keyOf(library, paths));
  const isValid =
    entry !== undefined &&
    areCurrent(entry.stamps) &&
    entry.imports.every(([segments, importer, found]) => library.resolveImport(segments, importer) === found);
  return isValid ? deserialiseQueries(entry.text) : undefined;
}

/** Warnings are not stored, so queries that have any are compiled each time. */
export function rememberCompiled(
  library: Library,
  paths: readonly string[],
  queries: readonly CompiledQuery[],
): void {
  if (queries.some(({ warnings }) => warnings.length > 0)) return;
  const entry: Entry = {
    stamps: [...library.filesRead].map((path) => [path, stampOf(path)]),
    imports: library.imports,
    text: serialiseQueries(queries),
  };
  remember(keyOf(library, paths), entry);
}
