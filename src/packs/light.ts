// What a scan with the built-in packs needs. Nothing reachable from here loads YAML, semver or globs.

import { basename, dirname, join } from "node:path";
import { inputError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import { filesUnder, firstFile, isFolder, listFolder, MANIFEST_NAMES, realPath } from "./paths.ts";

export { BUILT_IN_SUITES, type BuiltInSuite, builtInLanguages, builtInSuiteNamed } from "./built-in.ts";
export { filterQueries } from "./filters.ts";
export { checkRows, modelTable, threatModelExtension } from "./model-table.ts";
export type * from "./types.ts";

/** The folders of the model packs that a repository keeps in `.github/codeql/extensions`. */
export function repositoryModelPacks(sourceRoot: string): string[] {
  const folder = join(sourceRoot, ".github", "codeql", "extensions");
  if (!isFolder(folder)) return [];
  checkLinks(sourceRoot, folder);
  const files = filesUnder(folder, /\.yml$/);
  return [...new Set(files.filter((file) => MANIFEST_NAMES.includes(basename(file))).map(dirname))];
}

/** A repository's configuration file, if it is in the usual place. */
export function findConfig(sourceRoot: string): string | undefined {
  const file = firstFile(join(sourceRoot, ".github", "codeql"), ["codeql-config.yml", "codeql-config.yaml"]);
  if (file !== undefined) checkLinks(sourceRoot, file);
  return file;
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
