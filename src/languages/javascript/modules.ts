/** Finds the file that an import means: by its path, by the `paths` of a tsconfig.json, or as a package of the workspace. */
import { posix } from "node:path";
import type { Project, Resolver } from "../../extract/language.ts";
import { memoised, reachable } from "../../support/collections.ts";

const EXTENSIONS = [
  ".ts",
  ".tsx",
  ".js",
  ".jsx",
  ".mjs",
  ".cjs",
  ".mts",
  ".cts",
  ".vue",
  ".svelte",
  ".astro",
];
const CONSEQUENCE = "some imports may not be followed";
/** Outside the scanned folder, installed, or written by a build, as `.nuxt/tsconfig.json` is. */
const MAY_BE_ABSENT = /(^|\/)(\.[^/]+|node_modules|dist|build)\//;

type Json = Readonly<Record<string, unknown>>;

interface Aliases {
  readonly base?: string;
  /** Patterns with at most one `*`, and the absolute paths that each stands for. */
  readonly paths?: readonly (readonly [string, readonly string[]])[];
}

/** The strings anywhere in a value, such as those of `exports` under its conditions. */
function stringsIn(value: unknown): string[] {
  return typeof value === "string"
    ? [value]
    : typeof value === "object" && value !== null
      ? Object.values(value).flatMap(stringsIn)
      : [];
}

function substituted(pattern: string, targets: readonly string[], specifier: string): string[] {
  const [before, after] = pattern.split("*");
  if (after === undefined) return pattern === specifier ? [...targets] : [];
  if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
  return targets.map((target) =>
    target.replace("*", () => specifier.slice(before.length, specifier.length - after.length)),
  );
}

/** TypeScript names a file by what it will be compiled to. */
function spellings(path: string): string[] {
  const stem = path.replace(/\.[cm]?jsx?$|\/$/, "");
  return [
    path,
    ...EXTENSIONS.map((extension) => stem + extension),
    ...EXTENSIONS.map((extension) => `${stem}/index${extension}`),
  ];
}

export function resolver({ root, repository, files, readJson, warn }: Project): Resolver {
  const aliases = new Map<string, Aliases>();
  const above = (folder: string): string[] =>
    folder.length > repository.length ? [posix.dirname(folder)] : [];
  const packages = new Map<unknown, { folder: string; manifest: Json }>();
  for (const folder of reachable([...files].map(posix.dirname), above)) {
    const manifest = readObject(`${folder}/package.json`);
    if (manifest !== undefined) packages.set(manifest.name, { folder, manifest });
  }

  /** Of a file with a mistake, what can be made out is used, as TypeScript does. */
  function readObject(path: string): Json | undefined {
    const value = readJson(path, CONSEQUENCE);
    return value === undefined ? undefined : Object(value);
  }

  function aliasesIn(path: string, seen: readonly string[] = []): Aliases | undefined {
    const config = seen.includes(path) ? undefined : readObject(path);
    if (config === undefined) return undefined;
    const folder = posix.dirname(path);
    const parents = stringsIn(config.extends).map((name) => {
      const parent = posix.join(folder, /\.jsonc?$/.test(name) ? name : `${name}.json`);
      if (
        readObject(parent) === undefined &&
        name.startsWith(".") &&
        !MAY_BE_ABSENT.test(posix.relative(root, parent))
      )
        warn({ path, message: `it extends "${name}", which was not found, so ${CONSEQUENCE}` });
      return aliasesIn(parent, [...seen, path]);
    });
    const inherited: Aliases = Object.assign({}, ...parents);
    const { baseUrl, paths }: Json = Object(config.compilerOptions);
    const base = typeof baseUrl === "string" ? posix.join(folder, baseUrl) : inherited.base;
    const own = Object.entries(Object(paths)).map(
      ([pattern, targets]) =>
        [pattern, stringsIn(targets).map((target) => posix.join(base ?? folder, target))] as const,
    );
    return { base, paths: own.length > 0 ? own : inherited.paths };
  }

  /** SvelteKit declares `$lib` in a tsconfig.json that only its build writes. */
  function inSvelteKit(specifier: string, folder: string): string[] {
    const rest = /^\$lib(\/.*)?$/s.exec(specifier);
    return rest === null
      ? []
      : [...reachable([folder], above)].map((each) => `${each}/src/lib${rest[1] ?? ""}`);
  }

  function aliasesOf(folder: string): Aliases {
    return memoised(
      aliases,
      folder,
      () =>
        aliasesIn(`${folder}/tsconfig.json`) ??
        aliasesIn(`${folder}/jsconfig.json`) ??
        above(folder).map(aliasesOf)[0] ??
        {},
    );
  }

  /** A package's entry is often built from `src`, and not there. */
  function inWorkspace(specifier: string): string[] {
    const [, name, rest] = /^((?:@[^/]*\/)?[^/]*)(.*)$/s.exec(specifier) as RegExpExecArray;
    const { folder, manifest } = packages.get(name) ?? {};
    if (folder === undefined || manifest === undefined) return [];
    const exported = Object.entries(Object(manifest.exports)).flatMap(([pattern, targets]) =>
      substituted(pattern, stringsIn(targets), `.${rest}`),
    );
    const entries = [
      ...exported,
      ...(rest === "" ? stringsIn([manifest.exports, manifest.module, manifest.main]) : []),
      `.${rest}`,
    ];
    return [
      ...entries,
      ...entries.map((entry) => entry.replace(/^(\.\/?)?((dist|build|lib)\/)?/, "src/")),
    ].map((entry) => posix.join(folder, entry));
  }

  return (specifier, { absolutePath }) => {
    const folder = posix.dirname(absolutePath);
    if (specifier.startsWith(".")) return spellings(posix.join(folder, specifier));
    if (specifier === "global" || specifier === "jsx") return [];
    const { base, paths = [] } = aliasesOf(folder);
    const aliased = paths.flatMap(([pattern, targets]) => substituted(pattern, targets, specifier));
    return [
      ...aliased,
      ...(base === undefined ? [] : [posix.join(base, specifier)]),
      ...inWorkspace(specifier),
      ...inSvelteKit(specifier, folder),
    ].flatMap(spellings);
  };
}
