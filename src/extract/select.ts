/** Decides which files a run is about. */
import { realpathSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { FileFault } from "../store/database.ts";
import { inputError } from "../support/diagnostic.ts";
import { describeFault } from "../support/files.ts";
import { isWithin, slashed } from "../support/paths.ts";
import { repositoryOf } from "../support/repository.ts";
import { listFiles, type Skipped } from "./discover.ts";
import type { FilePlace, Language, Selection } from "./language.ts";
import { type FilterOptions, pathFilter } from "./path-filter.ts";

export interface SelectionOptions extends FilterOptions {
  /** Leave out what git ignores, and folders of other people's code. */
  readonly defaultExcludes: boolean;
  /** False where a `.gitignore` is a stranger's, and could hide a file that is committed. */
  readonly gitignore?: boolean;
  /** The top of the repository. By default it is looked for above the root. */
  readonly repository?: string;
  /** Take just the files that CodeQL's extractor would. */
  readonly likeCodeql?: boolean;
}

export interface Tree {
  /** A real, absolute path with forward slashes. */
  readonly root: string;
  /** The root, or a folder above it. Settings such as a `tsconfig.json` are read from as far up as this. */
  readonly repository: string;
  readonly defaultExcludes: boolean;
  readonly files: readonly (FilePlace & { readonly selection: Selection })[];
  /** What was passed over, whether it is source or not. */
  readonly skipped: readonly SkippedPlace[];
  readonly faults: readonly FileFault[];
}

export type SkippedPlace = FilePlace & Skipped;

/** The real path of a file or folder that the user named. */
export function existingPath(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw inputError(`cannot read ${path}: ${describeFault(error)}`);
  }
}

/** The folder that results are relative to: the one that was named, or else the repository that holds the paths. */
export function rootOf(paths: readonly string[]): string {
  const folders = paths.map((path) => (statSync(path).isDirectory() ? path : dirname(path)));
  if (paths.length === 1 && folders[0] === paths[0] && !paths[0].split(sep).includes(".github"))
    return paths[0];
  let root = folders[0].split(`${sep}.github`)[0] || sep;
  const here = realpathSync(".");
  if (root === folders[0] && isWithin(here, root)) root = here;
  while (!folders.every((folder) => isWithin(root, folder)) && root !== dirname(root)) root = dirname(root);
  return root;
}

/** Lists the files at and below `paths`, which are real paths inside `root`. */
export async function findFiles(
  root: string,
  paths: readonly string[],
  options: SelectionOptions,
): Promise<Tree> {
  const filter = pathFilter(root, options);
  const repository = options.repository ?? (options.likeCodeql ? root : repositoryOf(root));
  const skipped: SkippedPlace[] = [];
  const files = new Map<string, Tree["files"][number]>();
  const faults: FileFault[] = [];
  const placeOf = (absolute: string): FilePlace => ({
    path: slashed(relative(root, absolute)),
    absolutePath: slashed(absolute),
  });
  for (const path of paths) {
    if (!statSync(path).isDirectory()) {
      // A file that is named is wanted, whatever the configuration says, unless the same command excludes it.
      const place = placeOf(path);
      if (filter(place.path, false) === "excluded")
        skipped.push({ ...place, isFolder: false, reason: "excluded" });
      else files.set(path, { ...place, selection: "named" });
      continue;
    }
    const prefix = path === root ? "" : `${placeOf(path).path}/`;
    const listing = await listFiles(path, { ...options, repository }, (name, isFolder) =>
      filter(prefix + name, isFolder),
    );
    for (const entry of listing.skipped) {
      const { target } = entry;
      const absolute = resolve(path, entry.path);
      // It may be read under another name, or because it is named too, as in `scan . vendor`.
      const isRead = paths.some((named) =>
        target === undefined ? named === absolute : isWithin(named, target),
      );
      if (!isRead) skipped.push({ ...entry, ...placeOf(absolute) });
    }
    for (const file of listing.files) {
      const absolute = resolve(path, file);
      const selection = options.likeCodeql ? "codeql" : "found";
      if (!files.has(absolute))
        files.set(absolute, { path: prefix + file, absolutePath: slashed(absolute), selection });
    }
    for (const { path: folder, error } of listing.unreadableFolders) {
      faults.push({
        path: slashed(resolve(path, folder)),
        message: `cannot list this folder: ${describeFault(error)}`,
      });
    }
  }
  return {
    root: slashed(root),
    repository: slashed(repository),
    defaultExcludes: options.defaultExcludes,
    files: [...files.values()].sort(byPath),
    skipped,
    faults,
  };
}

export function filesOf(language: Language, { files, skipped }: Tree): Tree["files"] {
  const isCode = (file: Tree["files"][number]): boolean => language.selects(file, file.selection);
  if (!files.some(isCode)) return [];
  // Git is often told to ignore settings such as `local.properties`, which still say what the code beside them does.
  const ignoredSettings = skipped
    .filter((file) => file.reason === "ignored" && !file.isFolder && language.accompanies?.(file))
    .map(({ path, absolutePath }): Tree["files"][number] => ({ path, absolutePath, selection: "found" }));
  return [...files.filter((file) => isCode(file) || language.accompanies?.(file)), ...ignoredSettings].sort(
    byPath,
  );
}

export function byPath(a: FilePlace, b: FilePlace): number {
  return a.path < b.path ? -1 : 1;
}
