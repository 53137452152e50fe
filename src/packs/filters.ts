import type { QueryFilter, SelectedQuery } from "./types.ts";

type Filterable = Pick<SelectedQuery, "metadata" | "pathInPack">;

/**
 * The queries that pass a run of filters. The last filter that matches decides; a query that none matches is
 * kept unless the first filter is an `include`.
 */
export function filterQueries<Q extends Filterable>(
  queries: readonly Q[],
  filters: readonly QueryFilter[],
): Q[] {
  const otherwise = filters[0]?.action === "include" ? "exclude" : "include";
  return queries.filter(
    (query) => (filters.findLast((filter) => matches(query, filter))?.action ?? otherwise) === "include",
  );
}

/** The regular expression of a value between slashes. Throws `SyntaxError` if it is malformed. */
export function patternOf(value: string): RegExp | undefined {
  const [, flags, source] = /^\/(?:\(\?([ims]+)\))?(.*)\/$/s.exec(value) ?? [];
  return source === undefined ? undefined : new RegExp(source, flags);
}

function matches(query: Filterable, { constraints }: QueryFilter): boolean {
  return Object.entries(constraints).every(([key, values]) => {
    const actual = propertyOf(query, key);
    const found = (value: string): boolean => {
      const pattern = patternOf(value);
      return actual.some((text) => pattern?.test(text) ?? text === value);
    };
    return key === "tags contain all" ? values.every(found) : values.some(found);
  });
}

function propertyOf({ metadata, pathInPack }: Filterable, key: string): string[] {
  switch (key) {
    case "query path":
      return [pathInPack];
    case "query filename":
      return pathInPack.split("/").slice(-1);
    case "tags contain":
    case "tags contain all":
      return metadata.tags?.match(/\S+/g) ?? [];
    default:
      return Object.hasOwn(metadata, key) ? [metadata[key]] : [];
  }
}
