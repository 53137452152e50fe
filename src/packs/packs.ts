import { dirname, resolve } from "node:path";
import { memoised } from "../support/collections.ts";
import { inputError } from "../support/diagnostic.ts";
import { BUILT_IN_SUITES, type BuiltInSuite, SHARED_PACK } from "./built-in.ts";
import { Catalogue } from "./catalogue.ts";
import { ImportResolver } from "./imports.ts";
import { importedLanguage } from "./lone-file.ts";
import { describePack } from "./manifest.ts";
import { Models } from "./models.ts";
import { isFile, isFolder, realPath } from "./paths.ts";
import { mayBeRuleId, type RuleIds } from "./rule-ids.ts";
import { SpecifierResolver } from "./specifier.ts";
import { distinctQueries, Selector } from "./suite.ts";
import type { Extension, LibraryPath, Pack, PackOptions, SelectedQuery } from "./types.ts";

/** Answers every question about packs. It reads each file once, so keep one for as long as they stay the same. */
export class Packs {
  readonly catalogue: Catalogue;
  readonly ids: RuleIds;
  private readonly specifiers: SpecifierResolver;
  private readonly models: Models;
  private readonly libraries = new Map<Pack | undefined, LibraryPath>();
  private readonly resolvers = new Map<LibraryPath, ImportResolver>();

  constructor(options: PackOptions = {}) {
    this.catalogue = new Catalogue(options);
    const selector = new Selector(this.catalogue);
    this.ids = selector.ids;
    this.specifiers = new SpecifierResolver(this.catalogue, selector);
    this.models = new Models(this.catalogue);
  }

  /** The pack whose manifest is nearest above a file or folder. */
  packOf(path: string): Pack | undefined {
    return this.catalogue.packOf(path);
  }

  /** What a file can import. One outside any pack gets the library of `language`, or of the language it imports. */
  libraryPath(file: string, language?: string): LibraryPath {
    const root = this.packOf(file) ?? this.libraryForLoneFile(file, language ?? importedLanguage(file));
    return memoised(this.libraries, root, () => {
      const graph = root === undefined ? new Map<Pack, Pack[]>() : this.catalogue.dependencyGraph(root);
      const packs = [...graph.keys()];
      const library = { packs, language: packs.find((pack) => pack.extractor)?.extractor };
      this.resolvers.set(library, new ImportResolver(this.catalogue, graph));
      return library;
    });
  }

  /** The real path of the `.qll` file that an import names. */
  resolveImport(library: LibraryPath, segments: readonly string[], importer: string): string | undefined {
    return this.resolvers.get(library)?.resolve(segments, importer);
  }

  /** The queries that specifiers select, each once. No specifier means the default suite. */
  queries(specifiers: readonly string[], language?: string): SelectedQuery[] {
    const named = specifiers.length > 0 ? specifiers : [BUILT_IN_SUITES[0]];
    return distinctQueries(named.flatMap((specifier) => this.specifiers.resolve(specifier, language)));
  }

  /** For a command that takes one query: the path of the rule that has the text as its id, or else the text. */
  queryFile(text: string): string {
    if (isFile(text) || isFolder(text)) return text;
    const found = this.ids.find(text);
    if (found?.length === 1) return found[0].path;
    if (found !== undefined) {
      const hint = `name one of: ${found.map(({ metadata }) => metadata.id).join(", ")}`;
      throw inputError(`${text} is the id of several queries`, { hint });
    }
    if (!mayBeRuleId(text)) return text;
    const hint = "name a .ql file, or a rule that a scan prints";
    throw this.ids.slip(text) ?? inputError(`there is no query with the id ${text}`, { hint });
  }

  builtInSuite(language: string, suite: BuiltInSuite): SelectedQuery[] {
    return this.specifiers.builtInSuite(language, suite);
  }

  /** Resolves a path in a `.qlref` file: in that file's pack or folder, or else in just one dependency. */
  findQuery(path: string, fromFile: string, language?: string): string | undefined {
    const own = this.packOf(fromFile);
    const near = [...(own ? [own.root] : []), dirname(fromFile)]
      .map((root) => resolve(root, path))
      .find(isFile);
    if (near !== undefined) return realPath(near);
    const builtIn =
      own === undefined && language ? this.catalogue.builtIn(`quern/${language}-queries`) : undefined;
    const { packs } = this.libraryPath(builtIn?.root ?? fromFile, language);
    const [holder, rival] = packs.filter(({ root }) => isFile(resolve(root, path)));
    if (rival === undefined) return holder && realPath(resolve(holder.root, path));
    throw inputError(`${fromFile}: ${path} is in both ${describePack(holder)} and ${describePack(rival)}`, {
      hint: "rename one of the two",
    });
  }

  /** The rows for a library's extensible predicates: its own, and then those of model packs. */
  extensions(library: LibraryPath, modelPacks: readonly string[] = []): Extension[] {
    const { models } = this;
    return models.fitted(library, [
      ...models.ofLibrary(library),
      ...models.ofModelPacks(library, modelPacks),
    ]);
  }

  /** What model packs add to a library. Each is a pack's name, a folder or a single data extension file. */
  modelPackExtensions(library: LibraryPath, modelPacks: readonly string[]): Extension[] {
    return this.models.fitted(library, this.models.ofModelPacks(library, modelPacks));
  }

  private libraryForLoneFile(file: string, language: string | undefined): Pack | undefined {
    const { catalogue } = this;
    const library =
      language &&
      (catalogue.builtIn(`quern/${language}-all`) ??
        catalogue.findLocal({ name: `codeql/${language}-all`, range: "*" }, { folder: dirname(file) }));
    return library || catalogue.builtIn(SHARED_PACK);
  }
}
