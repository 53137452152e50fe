import { join } from "node:path";
import compareVersions from "semver/functions/compare.js";
import satisfies from "semver/functions/satisfies.js";
import validVersion from "semver/functions/valid.js";
import { memoised } from "../../support/collections.ts";
import { inputError, type QuernError } from "../../support/diagnostic.ts";
import { SourceText } from "../../support/source.ts";
import { type Catalogue, downloadFolder } from "../catalogue.ts";
import { isWorkspaceRange, parseManifest } from "../manifest.ts";
import { firstFile, MANIFEST_NAMES } from "../paths.ts";
import type { Dependency, Pack } from "../types.ts";
import { fromArchive, writeFolder } from "./archive.ts";
import { Repository } from "./repository.ts";
import { type RegistryOptions, registryFor } from "./settings.ts";

export interface DownloadOptions extends RegistryOptions {
  /** Where packs go, as `scope/name/version`; by default, the download cache. */
  readonly store?: string;
  /** Download again what is already there. */
  readonly force?: boolean;
  readonly allowPrerelease?: boolean;
}

/** Brings packs from their registries into a folder. */
export class Downloader {
  private readonly catalogue: Catalogue;
  private readonly folder: string;
  private readonly options: DownloadOptions;
  private readonly repositories = new Map<string, Repository>();
  private readonly published = new Map<string, Promise<string[]>>();
  private readonly fresh = new Set<string>();

  /** The workspace above `folder` may name registries. */
  constructor(catalogue: Catalogue, folder: string, options: DownloadOptions) {
    this.catalogue = catalogue;
    this.folder = folder;
    this.options = options;
  }

  /** The published versions in a range, the newest first. An exact version needs no call. */
  async candidates({ name, range }: Dependency): Promise<string[]> {
    if (isWorkspaceRange(range) || !name.includes("/")) return [];
    if (/^\d\S*$/.test(range) && validVersion(range) !== null) return [range];
    const includePrerelease = this.options.allowPrerelease ?? false;
    return (await memoised(this.published, name, () => this.repository(name).versions()))
      .filter((version) => satisfies(version, range, { includePrerelease }))
      .sort((a, b) => compareVersions(b, a));
  }

  /** The error for a dependency that has no candidates. */
  async unavailable({ name, range, span }: Dependency): Promise<QuernError> {
    const versions = await this.published.get(name);
    if (versions === undefined) {
      const hint = "add it to the workspace, or name its folder with --additional-packs";
      return inputError(`cannot find the pack ${name}, which does not come from a registry`, { span, hint });
    }
    const newest = versions.toSorted((a, b) => compareVersions(b, a)).slice(0, 5);
    return inputError(`${this.repository(name).registry} has no version of ${name} in the range ${range}`, {
      span,
      hint:
        newest.length > 0
          ? `its newest are ${newest.join(", ")}`
          : "check the name, and `registries` in qlconfig.yml",
    });
  }

  async newest(dependency: Dependency): Promise<Pack> {
    const [version] = await this.candidates(dependency);
    if (version === undefined) throw await this.unavailable(dependency);
    return this.fetch(dependency.name, version);
  }

  async fetch(name: string, version: string): Promise<Pack> {
    const target = join(this.options.store ?? downloadFolder(), name, version);
    const stale = this.options.force && !this.fresh.has(target);
    if (stale || firstFile(target, MANIFEST_NAMES) === undefined) {
      const what = `${name}@${version}`;
      const repository = this.repository(name);
      this.options.progress?.(`Downloading ${what} from ${repository.registry}`);
      const files = await fromArchive(await repository.pull(version), what);
      const manifest = MANIFEST_NAMES.find((file) => files.has(file));
      if (manifest === undefined) throw inputError(`the archive of ${what} has no qlpack.yml`);
      const text = new TextDecoder().decode(files.get(manifest));
      const found = parseManifest(new SourceText(join(target, manifest), text));
      if (found.name?.toLowerCase() !== name.toLowerCase() || found.version !== version) {
        throw inputError(`the archive of ${what} holds ${found.name}@${found.version}; it was not installed`);
      }
      writeFolder(target, files);
      this.fresh.add(target);
    }
    return this.catalogue.packIn(target) as Pack;
  }

  private repository(name: string): Repository {
    const open = (): Repository => new Repository(name, registryFor(name, this.folder, this.options));
    return memoised(this.repositories, name, open);
  }
}
