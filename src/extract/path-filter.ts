import { pathMatcher } from "./path-pattern.ts";

/** CodeQL's `paths` and `paths-ignore`, over root-relative paths. */
export interface PathFilter {
  admits(file: string): boolean;
  /** Whether nothing below the folder can be admitted. */
  skipsFolder(folder: string): boolean;
}

export function pathFilter(paths: readonly string[], pathsIgnore: readonly string[]): PathFilter {
  const included = paths.length === 0 ? (): boolean => true : pathMatcher(paths);
  const ignored = pathMatcher(pathsIgnore);
  return { admits: (file) => included(file) && !ignored(file), skipsFolder: ignored };
}
