/** What the user has asked to leave out: by `--exclude`, by a configuration's paths, or as hidden. */
import { isAbsolute, posix, relative } from "node:path";
import type { RequestedReason } from "../support/gaps.ts";
import { slashed } from "../support/paths.ts";
import { pathMatcher } from "./path-pattern.ts";

/** CodeQL's `paths` and `paths-ignore`. */
export interface ConfiguredPaths {
  /** The folder from which they start: the source root, or the repository above it. */
  readonly base: string;
  readonly paths: readonly string[];
  readonly pathsIgnore: readonly string[];
}

export interface FilterOptions {
  readonly exclude?: readonly string[];
  /** Where the patterns of `exclude` mean the source root to be, if this tree is a copy of it. */
  readonly typedRoot?: string;
  readonly configured?: ConfiguredPaths;
  readonly skipHidden?: boolean;
}

/** Why a path from the source root is left out, if it is. A folder has a reason if nothing below it can be admitted. */
export type PathFilter = (path: string, isFolder: boolean) => RequestedReason | undefined;

export function pathFilter(root: string, options: FilterOptions): PathFilter {
  const isExcluded = excluder(options.typedRoot ?? root, options.exclude ?? []);
  const isConfiguredOut = options.configured && configuredFilter(root, options.configured);
  return (path, isFolder) => {
    if (isExcluded(path)) return "excluded";
    if (isConfiguredOut?.(path, isFolder)) return "configuration";
    return options.skipHidden && isFolder && posix.basename(path).startsWith(".") ? "hidden" : undefined;
  };
}

/**
 * As in a `.gitignore`, a pattern without a slash matches a name at any depth. Any other starts from the source root, or
 * from the working folder, since `scan web --exclude web/old` is what a shell's completion writes.
 */
function excluder(root: string, given: readonly string[]): (path: string) => boolean {
  const patterns = given.map(slashed).filter((pattern) => pattern !== "");
  const hasSlash = (pattern: string): boolean => /\/./.test(pattern);
  const rootAsTyped = [slashed(relative(".", root)), slashed(root)].filter((prefix) => prefix !== "");
  return pathMatcher(
    patterns.flatMap((pattern) => {
      if (!hasSlash(pattern)) return `**/${pattern}`;
      const plain = isAbsolute(pattern) ? pattern : posix.normalize(pattern);
      const prefix = rootAsTyped.find((candidate) => plain.startsWith(`${candidate}/`));
      return prefix === undefined ? plain : [plain, plain.slice(prefix.length + 1)];
    }),
  );
}

/**
 * To name a folder is to ask for it. So where the configuration of the repository above would leave out all of the
 * source root, as `paths-ignore: [examples]` does to `scan examples`, the patterns that do so are set aside.
 */
function configuredFilter(
  root: string,
  { base, paths, pathsIgnore }: ConfiguredPaths,
): (path: string, isFolder: boolean) => boolean {
  const way = slashed(relative(base, root));
  const prefix = way === "" ? "" : `${way}/`;
  const ignoring = pathsIgnore.filter(
    (pattern) => prefix === "" || !pathMatcher([pattern])(prefix + ANY_NAME),
  );
  const isNarrowed = paths.some((pattern) => mayMatchBelow(pattern, prefix));
  const [isIncluded, isIgnored] = [pathMatcher(paths), pathMatcher(ignoring)];
  return (path, isFolder) =>
    isIgnored(prefix + path) || (isNarrowed && !isFolder && !isIncluded(prefix + path));
}

/** Only a pattern that matches every name matches this one. */
export const ANY_NAME = "\u{10FFFF}";

/** Judges by the part of the pattern before its first wildcard. */
function mayMatchBelow(pattern: string, prefix: string): boolean {
  const fixed = `${pattern}/`.split(/[*{]/)[0];
  return fixed.startsWith(prefix) || prefix.startsWith(fixed);
}
