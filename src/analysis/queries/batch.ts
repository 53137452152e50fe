/** What an analysis will run. Nothing here loads the compiler, which a scan with the built-in packs never needs. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { builtInRoot } from "../../packs/built-in.ts";
import type { BuiltInSuite, Extension, SelectedQuery } from "../../packs/light.ts";
import { type CompiledQuery, deserialiseQueries } from "../../ql/query.ts";
import { packagePath } from "../../support/installation.ts";

export interface PlannedQuery extends SelectedQuery {
  readonly compiled: CompiledQuery;
  /** Markdown. */
  readonly help?: string;
}

/** Queries that read the same models. */
export interface Batch {
  readonly queries: readonly PlannedQuery[];
  readonly extensions: readonly Extension[];
}

/** The first line of a precompiled pack. Its paths start from the folder of the built-in packs. */
export interface PrecompiledHeader {
  readonly queries: readonly (Omit<PlannedQuery, "compiled"> & {
    readonly suites: readonly BuiltInSuite[];
  })[];
  readonly extensions: readonly Extension[];
}

export function precompiledPath(language: string): string {
  return packagePath("dist", "packs", `${language}.txt`);
}

/** The built-in queries of a language that are in any of the suites, as the build compiled them. */
export function builtInBatch(language: string, suites: readonly BuiltInSuite[]): Batch {
  const text = readFileSync(precompiledPath(language), "utf8");
  const lineBreak = text.indexOf("\n");
  const header: PrecompiledHeader = JSON.parse(text.slice(0, lineBreak));
  const compiled = deserialiseQueries(text.slice(lineBreak + 1));
  const root = builtInRoot();
  return {
    queries: header.queries.flatMap((query, index) =>
      query.suites.some((suite) => suites.includes(suite))
        ? { ...query, path: join(root, query.path), compiled: compiled[index] }
        : [],
    ),
    extensions: header.extensions,
  };
}
