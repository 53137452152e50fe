// What a scan with the built-in packs needs. Nothing reachable from here loads YAML, semver or globs.
import { basename, dirname, join } from "node:path";
import { filesUnder, firstFile, MANIFEST_NAMES } from "./paths.ts";

export { BUILT_IN_SUITES, type BuiltInSuite, builtInLanguages, builtInSuiteNamed } from "./built-in.ts";
export { filterQueries } from "./filters.ts";
export { checkRows, modelTable, threatModelExtension } from "./model-table.ts";
export type * from "./types.ts";

/** The folders of the model packs that a repository keeps in `.github/codeql/extensions`. */
export function repositoryModelPacks(sourceRoot: string): string[] {
  const files = filesUnder(join(sourceRoot, ".github", "codeql", "extensions"), /\.yml$/);
  return [...new Set(files.filter((file) => MANIFEST_NAMES.includes(basename(file))).map(dirname))];
}

/** A repository's configuration file, if it is in the usual place. */
export function findConfig(sourceRoot: string): string | undefined {
  return firstFile(join(sourceRoot, ".github", "codeql"), ["codeql-config.yml", "codeql-config.yaml"]);
}
