import { delimiter, dirname, join, resolve } from "node:path";
import compareVersions from "semver/functions/compare.js";
import satisfies from "semver/functions/satisfies.js";
import validVersion from "semver/functions/valid.js";
import { memoised } from "../support/collections.ts";
import { type Diagnostic, inputError, QuernError } from "../support/diagnostic.ts";
import { cacheFolder, readSource } from "../support/files.ts";
import { builtInLanguages, builtInManifest, builtInName, SHARED_PACK } from "./built-in.ts";
import { describePack, isWorkspaceRange, LOCK_FILE, parseManifest, readLock } from "./manifest.ts";
import { fileAbove, firstFile, isFolder, MANIFEST_NAMES, realPath, subfolders } from "./paths.ts";
import type { Dependency, Pack, PackOptions } from "./types.ts";
import { manifestsUnder, workspaceAbove, workspaceManifests } from "./workspace.ts";

/** Where a published pack keeps copies of its dependencies. */
export const BUNDLED_LIBRARIES = ".codeql/libraries";

/** On whose behalf a name is looked up. */
export interface Asker {
  /** The pack whose workspace, lock file and bundled libraries apply. */
  readonly root?: Pack;
  /** Where to look for a workspace if there is no such pack; by default, the current folder. */
  readonly folder?: string;
  /** The pack that lists the dependency. */
  readonly dependent?: Pack;
}

/** Packs found in one way. */
export interface Shelf {
  readonly origin: "additional-packs" | "workspace" | "search-path" | "built-in" | "downloaded";
  readonly packs: readonly Pack[];
}

export function downloadFolder(): string {
  return join(cacheFolder(), "packages");
}

/** Whether a version is in a range. A pre-release counts, since it is on this machine for a reason. */
export function inRange(version: string | undefined, range: string): boolean {
  if (range === "*" || isWorkspaceRange(range)) return true;
  return version !== undefined && satisfies(version, range, { includePrerelease: true });
}

/** Knows which packs are on this machine, and which of them a name means. */
export class Catalogue {
  readonly options: PackOptions;
  private readonly packs = new Map<string, Pack>();
  private readonly owners = new Map<string, Pack | undefined>();
  private readonly shelves = new Map<string, Shelf>();
  private readonly locks = new Map<Pack, ReadonlyMap<string, string>>();
  private readonly warned = new Set<string>();

  constructor(options: PackOptions) {
    this.options = options;
  }

  warn(message: string, details: Pick<Diagnostic, "span" | "hint"> = {}): void {
    if (!this.warned.has(message)) this.options.warn?.({ severity: "warning", message, ...details });
    this.warned.add(message);
  }

  load(manifest: string): Pack {
    return memoised(this.packs, realPath(dirname(manifest)), () =>
      parseManifest(readSource(resolve(manifest))),
    );
  }

  /** The pack whose manifest is in this very folder. */
  packIn(folder: string): Pack | undefined {
    const manifest = firstFile(folder, MANIFEST_NAMES);
    return manifest === undefined ? undefined : this.load(manifest);
  }

  /** The pack that a file or folder is part of. */
  packOf(path: string): Pack | undefined {
    const real = realPath(path);
    const folder = isFolder(real) ? real : dirname(real);
    return memoised(this.owners, folder, () => {
      const manifest = fileAbove(folder, MANIFEST_NAMES);
      return manifest === undefined ? undefined : this.load(manifest);
    });
  }

  builtIn(name: string): Pack | undefined {
    const manifest = builtInManifest(name);
    return manifest === undefined ? undefined : this.load(manifest);
  }

  lockOf(pack: Pack): ReadonlyMap<string, string> {
    return memoised(this.locks, pack, () => readLock(pack));
  }

  require(dependency: Dependency, asker: Asker = {}): Pack {
    const pack = this.find(dependency, asker);
    if (pack !== undefined) return pack;
    const { name, range, span } = dependency;
    const locked = asker.root && this.lockOf(asker.root).get(name);
    const version = locked ?? (range === "*" || isWorkspaceRange(range) ? undefined : range);
    const fetch = asker.root ? `quern pack install ${asker.root.root}` : `quern pack download ${name}`;
    throw inputError(`cannot find the pack ${name}${version === undefined ? "" : `@${version}`}`, {
      span,
      hint: isWorkspaceRange(range)
        ? "list its manifest under `provide` in codeql-workspace.yml, or name its folder with --additional-packs"
        : `run \`${fetch}\`, or name its folder with --additional-packs`,
    });
  }

  find(dependency: Dependency, asker: Asker = {}): Pack | undefined {
    return (
      this.findLocal(dependency, asker) ??
      this.findDownloaded(dependency, asker.root) ??
      this.builtIn(dependency.name)
    );
  }

  /** The pack that a name means whatever has been downloaded: one in source form, or a built-in one. */
  findLocal(dependency: Dependency, { root, folder, dependent }: Asker = {}): Pack | undefined {
    const { name } = dependency;
    if (dependent?.builtIn || name.startsWith("quern/")) {
      const own = this.builtIn(name);
      if (own !== undefined) return own;
    }
    for (const { origin, packs } of this.searched(root?.root ?? folder ?? process.cwd())) {
      const named = packs.filter((pack) => pack.name === name);
      if (named.length > 0) return this.choose(named, dependency, root, origin);
    }
    // CodeQL's own libraries need all of its shared ones, which ours only resembles.
    if (dependent?.name?.startsWith("codeql/") && builtInName(name) === SHARED_PACK) return undefined;
    return this.builtIn(name);
  }

  /** The versions of a pack in a folder laid out as `scope/name/version`, the newest first. */
  storedVersions(store: string, name: string): string[] {
    return subfolders(join(store, name))
      .filter((version) => validVersion(version) !== null)
      .sort((a, b) => compareVersions(b, a));
  }

  /** Everything that can be found from a folder, in the order of searching. */
  all(folder: string): Shelf[] {
    const names = builtInLanguages().flatMap((name) => [`quern/${name}-all`, `quern/${name}-queries`]);
    return [
      ...this.searched(folder),
      { origin: "built-in", packs: [...names, SHARED_PACK].flatMap((name) => this.builtIn(name) ?? []) },
      { origin: "downloaded", packs: this.loadReadable(manifestsUnder(downloadFolder(), 3)) },
    ];
  }

  /** The shelves that come before the built-in packs, each read only when it is reached. */
  *searched(folder: string): Generator<Shelf> {
    yield* this.listed("additional-packs", this.options.additionalPacks);
    const workspace = workspaceAbove(realPath(folder));
    if (workspace !== undefined) yield this.shelf("workspace", workspace, workspaceManifests);
    yield* this.listed("search-path", this.options.searchPath);
  }

  private *listed(origin: Shelf["origin"], lists: readonly string[] = []): Generator<Shelf> {
    for (const folder of lists.flatMap((list) => list.split(delimiter)).filter(Boolean)) {
      if (isFolder(folder)) yield this.shelf(origin, realPath(folder), manifestsUnder);
      else this.warn(`--${origin} names ${folder}, which is not a folder`);
    }
  }

  private shelf(origin: Shelf["origin"], path: string, manifests: (path: string) => string[]): Shelf {
    const make = (): Shelf => ({ origin, packs: this.loadReadable(manifests(path)) });
    return memoised(this.shelves, `${origin} ${path}`, make);
  }

  /** One broken pack must not stop the work on its neighbours. */
  private loadReadable(manifests: readonly string[]): Pack[] {
    const packs = manifests.flatMap((manifest) => {
      try {
        return [this.load(manifest)];
      } catch (error) {
        if (!(error instanceof QuernError)) throw error;
        const [{ message, span, hint }] = error.diagnostics;
        this.warn(`skipped the pack in ${dirname(manifest)}: ${message}`, { span, hint });
        return [];
      }
    });
    return [...new Set(packs)];
  }

  /** A pack in source form is used whatever its version: the range only picks among several. */
  private choose(named: Pack[], wanted: Dependency, root: Pack | undefined, origin: Shelf["origin"]): Pack {
    const { name, range, span } = wanted;
    named.sort((a, b) => compareVersions(b.version ?? "0.0.0", a.version ?? "0.0.0"));
    const fitting = named.filter(({ version }) => inRange(version, range));
    const locked = root && named.length > 1 ? this.lockOf(root).get(name) : undefined;
    const chosen = fitting.find(({ version }) => version === locked) ?? fitting[0] ?? named[0];
    const twin = named.find((pack) => pack !== chosen && pack.version === chosen.version);
    if (twin !== undefined) {
      throw inputError(`${describePack(chosen)} is in both ${chosen.root} and ${twin.root}`, {
        span,
        hint: "rename one, or name the right folder first in --additional-packs",
      });
    }
    if (fitting.length === 0 && origin !== "workspace") {
      this.warn(`using ${describePack(chosen)} from ${chosen.root}, which is not in the range ${range}`, {
        span,
      });
    }
    return chosen;
  }

  private findDownloaded({ name, range, span }: Dependency, root: Pack | undefined): Pack | undefined {
    const locked = root && this.lockOf(root).get(name);
    if (root !== undefined && locked !== undefined && !inRange(locked, range)) {
      throw inputError(`${LOCK_FILE} has ${name}@${locked}, which is not in the range ${range}`, {
        span,
        hint: `run \`quern pack install ${root.root}\` to update it`,
      });
    }
    for (const store of [...(root ? [join(root.root, BUNDLED_LIBRARIES)] : []), downloadFolder()]) {
      const version = locked ?? this.storedVersions(store, name).find((stored) => inRange(stored, range));
      const pack = version === undefined ? undefined : this.packIn(join(store, name, version));
      if (pack !== undefined) return pack;
    }
    return undefined;
  }

  /** A pack and all that it depends on, nearest first, each with the packs that it names directly. */
  dependencyGraph(root: Pack): Map<Pack, readonly Pack[]> {
    const graph = new Map<Pack, readonly Pack[]>([[root, []]]);
    const byName = new Map([[root.name, root]]);
    for (const dependent of graph.keys()) {
      const direct = dependent.dependencies.map((dependency) => {
        const earlier = dependent.builtIn ? undefined : byName.get(dependency.name);
        const found = this.find(dependency, { root, dependent });
        if (earlier === undefined) return found ?? this.require(dependency, { root, dependent });
        if (earlier === root || found === earlier || inRange(earlier.version, dependency.range))
          return earlier;
        throw inputError(
          `${describePack(earlier)} is in use, which is not in the range ${dependency.range}`,
          {
            span: dependency.span,
            hint: `run \`quern pack install ${root.root}\` to choose versions that fit together`,
          },
        );
      });
      graph.set(dependent, direct);
      for (const pack of direct) {
        if (!graph.has(pack)) graph.set(pack, []);
        byName.set(pack.name, pack);
      }
    }
    return graph;
  }
}
