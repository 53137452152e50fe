// What a scan with the built-in packs needs. Nothing reachable from here loads YAML, semver or globs.

import { basename, dirname, join } from "node:path";
import { inputError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import { foldersUpTo, repositoryOf } from "../support/repository.ts";
import { filesUnder, firstFile, isFolder, listFolder, MANIFEST_NAMES, realPath } from "./paths.ts";

export { BUILT_IN_SUITES, type BuiltInSuite, builtInLanguages, builtInSuiteNamed } from "./built-in.ts";
export { filterQueries } from "./filters.ts";
export { checkRows, modelTable, threatModelExtension } from "./model-table.ts";
export type * from "./types.ts";

/** The folders of the model packs in `.github/codeql/extensions`, at the source root and above it in its repository. */
export function repositoryModelPacks(sourceRoot: string): string[] {
  return foldersUpTo(sourceRoot, repositoryOf(sourceRoot)).flatMap((base) => {
    const folder = join(base, ".github", "codeql", "extensions");
    if (!isFolder(folder)) return [];
    checkLinks(base, folder);
    const files = filesUnder(folder, /\.yml$/);
    return [...new Set(files.filter((file) => MANIFEST_NAMES.includes(basename(file))).map(dirname))];
  });
}

/** The nearest configuration file in the usual place, at the source root or above it, and the folder that it is for. */
export function findConfig(sourceRoot: string): { file: string; base: string } | undefined {
  for (const base of foldersUpTo(sourceRoot, repositoryOf(sourceRoot))) {
    const file = firstFile(join(base, ".github", "codeql"), ["codeql-config.yml", "codeql-config.yaml"]);
    if (file === undefined) continue;
    checkLinks(base, file);
    return { file, base };
  }
  return undefined;
}

/** An error quotes its line, so a link could have any file of the machine printed into a log. */
function checkLinks(sourceRoot: string, path: string, visited = new Set<string>()): void {
  const real = realPath(path);
  if (!isWithin(realPath(sourceRoot), real))
    throw inputError(`${path} is a link that leads out of the source root`, {
      hint: "name what it leads to with --config or --model-packs, and add --no-repository-config",
    });
  if (visited.has(real)) return;
  visited.add(real);
  for (const { name } of listFolder(path)) checkLinks(sourceRoot, join(path, name), visited);
}
