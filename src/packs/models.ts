// Gathers the data extensions that apply to a library path.

import type { ValueType } from "../store/values.ts";
import { memoised } from "../support/collections.ts";
import { inputError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { builtInName } from "./built-in.ts";
import { type Catalogue, inRange } from "./catalogue.ts";
import { parseExtensions } from "./extension-file.ts";
import { matchFiles } from "./glob.ts";
import { COMMENT_OR_STRING } from "./lone-file.ts";
import { describePack } from "./manifest.ts";
import { fitRows } from "./model-dialect.ts";
import { checkRows } from "./model-table.ts";
import { filesUnder, isFile, isFolder, realPath } from "./paths.ts";
import { parsePackSpecifier } from "./specifier.ts";
import type { Extension, LibraryPath, Pack } from "./types.ts";
import { manifestsUnder } from "./workspace.ts";

const DECLARATION = /\bextensible\s+(?:\w+\s+)*?predicate\s+(\w+)\s*\(([^)]*)\)/g;
const PRIMITIVES: readonly ValueType[] = ["string", "int", "float", "boolean"];

/** Whether a reference to a name means this pack. */
export function answersTo(pack: Pack, name: string): boolean {
  return pack.name === name || (pack.builtIn && pack.name === builtInName(name));
}

export class Models {
  private readonly catalogue: Catalogue;
  private readonly ofFiles = new Map<string, readonly Extension[]>();
  private readonly ofPacks = new Map<Pack, readonly Extension[]>();
  private readonly declarations = new Map<Pack, ReadonlyMap<string, readonly string[][]>>();

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
  }

  /** The extensions of the library's own packs, the furthest dependency first. */
  ofLibrary(library: LibraryPath): Extension[] {
    return library.packs.toReversed().flatMap((pack) => this.ofPack(pack));
  }

  /** What model packs add to a library. Those for other libraries add nothing. */
  ofModelPacks(library: LibraryPath, modelPacks: readonly string[]): Extension[] {
    if (modelPacks.length === 0) return [];
    const own = new Set(library.packs.filter((pack) => !pack.builtIn).flatMap((pack) => this.ofPack(pack)));
    const offered = new Set(modelPacks.flatMap((specifier) => this.ofSpecifier(specifier, library)));
    return [...offered].filter((extension) => !own.has(extension) && this.appliesTo(library, extension));
  }

  /** Only the built-in libraries' paths are ours to judge. Another library, such as GitHub's, gets its rows as they are. */
  fitted(library: LibraryPath, extensions: readonly Extension[]): Extension[] {
    if (!library.packs.some(({ builtIn, extractor }) => builtIn && extractor)) return [...extensions];
    return fitRows(extensions, ({ message, span }) => this.catalogue.warn(message, { span }));
  }

  private ofSpecifier(specifier: string, library: LibraryPath): readonly Extension[] {
    if (isFile(specifier)) return this.ofFile(realPath(specifier));
    const packs = this.packsNamedBy(specifier, library);
    const extensions =
      packs.length > 0
        ? packs.flatMap((pack) => (this.targets(pack, library) ? this.ofPack(pack) : []))
        : filesUnder(realPath(specifier), /\.ya?ml$/).flatMap((file) => this.ofFile(file));
    if (
      packs.length > 0 ? packs.every((pack) => pack.dataExtensions.length === 0) : extensions.length === 0
    ) {
      const hint = "a model pack lists its files under `dataExtensions` in its manifest";
      this.catalogue.warn(`${specifier} has no data extensions`, { hint });
    }
    return extensions;
  }

  private packsNamedBy(specifier: string, library: LibraryPath): Pack[] {
    if (isFolder(specifier))
      return manifestsUnder(specifier).map((manifest) => this.catalogue.load(manifest));
    const named = parsePackSpecifier(specifier);
    if (named === undefined) {
      const hint = "name a folder, a data extension file, or a pack as scope/name";
      throw inputError(`cannot find the model pack ${specifier}`, { hint });
    }
    return [this.catalogue.find(named, { folder: library.packs[0]?.root }) ?? this.catalogue.require(named)];
  }

  private targets(modelPack: Pack, library: LibraryPath): boolean {
    const fitting = modelPack.extensionTargets.filter(({ name, range, span }) => {
      const target = library.packs.find((pack) => answersTo(pack, name));
      // A range of CodeQL's versions says nothing about the pack that stands in for it.
      if (target === undefined || target.name !== name || inRange(target.version, range)) return target;
      const message = `${describePack(modelPack)} is for ${name}@${range}, not ${describePack(target)}`;
      this.catalogue.warn(message, { span, hint: "widen the range, or its models may be left out" });
      return false;
    });
    return modelPack.extensionTargets.length === 0 || fitting.length > 0;
  }

  /** Checks the rows now, since a fault in a predicate that no query reads would otherwise go unseen. */
  private appliesTo(library: LibraryPath, extension: Extension): boolean {
    const { pack, predicate, file, rows } = extension;
    if (rows.length === 0 || !library.packs.some((candidate) => answersTo(candidate, pack))) return false;
    const declared = library.packs.flatMap((candidate) => this.declaredIn(candidate).get(predicate) ?? []);
    if (declared.length === 0) {
      const source = readSource(file);
      const start = Math.max(0, source.text.search(new RegExp(`\\b${predicate.replace(/\W/g, ".")}\\b`)));
      this.catalogue.warn(`${pack} has no extensible predicate ${predicate}, so its rows are left out`, {
        span: { source, start, end: start + predicate.length },
      });
      return false;
    }
    const types = declared[0].filter((type) => !type.endsWith("ExtensionId")) as ValueType[];
    if (declared.length === 1 && types.every((type) => PRIMITIVES.includes(type)))
      checkRows([extension], types);
    return true;
  }

  /** The parameter types of each extensible predicate, found without compiling the pack. */
  private declaredIn(pack: Pack): ReadonlyMap<string, readonly string[][]> {
    return memoised(this.declarations, pack, () => {
      const declared = new Map<string, string[][]>();
      for (const file of filesUnder(pack.root, /\.qll?$/)) {
        const { text } = readSource(file);
        if (!text.includes("extensible")) continue;
        for (const [, name, parameters] of text.replace(COMMENT_OR_STRING, " ").matchAll(DECLARATION)) {
          const types = parameters.split(",").flatMap((parameter) => parameter.match(/\S+/) ?? []);
          memoised(declared, name, () => []).push(types);
        }
      }
      return declared;
    });
  }

  private ofPack(pack: Pack): readonly Extension[] {
    return memoised(this.ofPacks, pack, () => extensionFiles(pack).flatMap((file) => this.ofFile(file)));
  }

  private ofFile(file: string): readonly Extension[] {
    return memoised(this.ofFiles, file, () => parseExtensions(readSource(file)));
  }
}

/** The files that a pack's `dataExtensions` match, in the order of the globs and then of their paths. */
export function extensionFiles({ root, dataExtensions }: Pack): string[] {
  const isManifest = /[\\/](?:qlpack|codeql-pack)(?:\.lock)?\.yml$/;
  return matchFiles(root, dataExtensions).filter((file) => !isManifest.test(file));
}
