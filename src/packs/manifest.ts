import { dirname, resolve } from "node:path";
import validVersion from "semver/functions/valid.js";
import validRange from "semver/ranges/valid.js";
import { inputError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import type { SourceText } from "../support/source.ts";
import { builtInRoot } from "./built-in.ts";
import { firstFile, realPath } from "./paths.ts";
import type { Dependency, Pack } from "./types.ts";
import { Field } from "./yaml.ts";

/** `name` or `scope/name`. It becomes part of paths and URLs, so it has no dots or further slashes. */
export const PACK_NAME = /^(?:[a-z0-9][\w-]*\/)?[a-z0-9][\w-]*$/i;
export const LOCK_FILE = "codeql-pack.lock.yml";

/** Whether a range is `${workspace}`, `^${workspace}` or `~${workspace}`. */
export function isWorkspaceRange(range: string): boolean {
  return /^[~^]?\$\{workspace\}$/.test(range);
}

export function parseManifest(source: SourceText): Pack {
  const manifest = source.path;
  const root = realPath(dirname(manifest));
  const top = Field.parse(source);
  const path = (...keys: string[]): string | undefined => {
    const field = top.get(...keys);
    return field && resolve(root, field.text());
  };
  const name = top.get("name");
  const version = top.get("version");
  const inlineSuite = inlineSuiteOf(top);
  const defaultSuiteFile = path("defaultSuiteFile", "default-suite-file");
  if (inlineSuite !== undefined && defaultSuiteFile !== undefined) {
    throw inlineSuite.fault(
      "a pack has one default suite",
      "keep either `defaultSuite` or `defaultSuiteFile`",
    );
  }
  const legacy = top.get("libraryPathDependencies", "library-path-dependencies")?.oneOrMore() ?? [];
  return {
    name: name && checkedName(name.text(), name),
    version: version && checkedVersion(version),
    root,
    manifest,
    library: top.get("library")?.boolean() ?? false,
    builtIn: isWithin(builtInRoot(), root),
    dependencies: [...readDependencies(top.get("dependencies")), ...legacy.map(legacyDependency)],
    extractor: top.get("extractor")?.text(),
    dbscheme: path("dbscheme"),
    upgrades: path("upgrades"),
    downgrades: path("downgrades"),
    tests: path("tests"),
    suites: path("suites"),
    defaultSuiteFile,
    hasInlineSuite: inlineSuite !== undefined,
    dataExtensions: top.get("dataExtensions", "data-extensions")?.oneOrMore().map(innerGlob) ?? [],
    extensionTargets: readDependencies(top.get("extensionTargets", "extension-targets")),
    warnOnImplicitThis: top.get("warnOnImplicitThis")?.boolean() ?? false,
  };
}

export function inlineSuiteOf(manifest: Field): Field | undefined {
  return manifest.get("defaultSuite", "default-suite");
}

/** The version that the pack's lock file gives for each dependency. */
export function readLock(pack: Pack): Map<string, string> {
  const file = firstFile(pack.root, [LOCK_FILE, "qlpack.lock.yml"]);
  if (file === undefined) return new Map();
  const top = Field.read(file);
  const format = top.get("lockVersion");
  if (format !== undefined && !/^1(?:\.|$)/.test(format.text())) {
    throw format.fault(
      "this version of lock file is unknown",
      "delete the file and run `quern pack install`",
    );
  }
  const entries = top.get("dependencies")?.entries() ?? [];
  return new Map(entries.map(([name, entry]) => [name, checkedVersion(entry.require("version"))]));
}

export function formatLock(versions: ReadonlyMap<string, string>): string {
  const entries = [...versions.keys()]
    .sort()
    .map((name) => `\n  ${name}:\n    version: ${versions.get(name)}`);
  return `---\nlockVersion: 1.0.0\ndependencies:${entries.join("") || " {}"}\ncompiled: false\n`;
}

/** `scope/name@version`, as far as the pack has them. */
export function describePack({ name, version, root }: Pack): string {
  return name === undefined ? `the pack in ${root}` : version === undefined ? name : `${name}@${version}`;
}

function readDependencies(field: Field | undefined): Dependency[] {
  return (field?.entries() ?? []).map(([name, value]) => {
    const range = value.isEmpty ? "*" : value.text();
    if (!isWorkspaceRange(range) && validRange(range) === null) {
      throw value.fault(
        `\`${range}\` is not a version range`,
        'write a range such as ^1.2.0, or "*" for any',
      );
    }
    return { name: checkedName(name, { span: value.keySpan }), range, span: value.keySpan };
  });
}

/** Before packs had scopes, a language's library was `codeql-<language>`. */
function legacyDependency(item: Field): Dependency {
  const name = checkedName(item.text(), item).replace(
    /^codeql-(cpp|csharp|go|java|javascript|python|ruby)$/,
    "codeql/$1-all",
  );
  return { name, range: "*", span: item.span };
}

export function checkedName(name: string, { span }: Pick<Dependency, "span"> = {}): string {
  if (PACK_NAME.test(name)) return name;
  throw inputError(`\`${name}\` is not a pack name`, {
    span,
    hint: "write scope/name, each of letters, digits and hyphens",
  });
}

function checkedVersion(field: Field): string {
  const version = field.text();
  if (/^\d\S*$/.test(version) && validVersion(version) !== null) return version;
  throw field.fault(`\`${version}\` is not a version`, "write three numbers, such as 1.0.0");
}

/** A leading slash means the root of the pack. */
function innerGlob(field: Field): string {
  const glob = field.text();
  if (/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(glob)) {
    throw field.fault("data extensions must be inside their pack", "write a path from the pack's folder");
  }
  return glob;
}
