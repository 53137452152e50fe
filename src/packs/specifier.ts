// The ways to name queries on a command line.
import { basename, join, resolve } from "node:path";
import validRange from "semver/ranges/valid.js";
import { inputError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import { BUILT_IN_SUITES, builtInLanguages, isSuppressionQuery, suiteFileNamed } from "./built-in.ts";
import type { Catalogue } from "./catalogue.ts";
import { describePack, PACK_NAME } from "./manifest.ts";
import { isFile, isFolder } from "./paths.ts";
import type { Selector } from "./suite.ts";
import type { Dependency, Pack, SelectedQuery } from "./types.ts";

/** `scope/name@range:path`, where the last two parts are optional. */
export interface PackSpecifier extends Dependency {
  readonly path?: string;
}

export function parsePackSpecifier(text: string): PackSpecifier | undefined {
  const [, name = "", range = "*", path] =
    /^([^@:/]+\/[^@:/]+)(?:@([^:]*))?(?::(.+))?$/.exec(text.trim()) ?? [];
  if (!PACK_NAME.test(name)) return undefined;
  if (validRange(range) !== null) return { name, range, path };
  throw inputError(`\`${range}\` in ${text} is not a version range`, {
    hint: "write a version such as 1.2.3 or a range such as ^1.2.0",
  });
}

/** The pack that a specifier names, unless a file or folder has that name. */
export function packNamedBy(specifier: string): PackSpecifier | undefined {
  return isFile(specifier) || isFolder(specifier) ? undefined : parsePackSpecifier(specifier);
}

export class SpecifierResolver {
  private readonly catalogue: Catalogue;
  private readonly selector: Selector;

  constructor(catalogue: Catalogue, selector: Selector) {
    this.catalogue = catalogue;
    this.selector = selector;
  }

  resolve(specifier: string, language: string | undefined): SelectedQuery[] {
    const named = packNamedBy(specifier);
    const pack = named && this.catalogue.find(named);
    if (pack !== undefined) return this.inPack(pack, named?.path);
    const queries =
      this.selector.atPath(specifier.replace(/^path:/, "")) ??
      this.wellKnownSuite(specifier, language) ??
      this.selector.ids.find(specifier);
    if (queries !== undefined) return queries;
    // One list of packs may serve languages that Quern lacks, such as Ruby.
    if (specifier.startsWith("codeql/") && isSuppressionQuery(specifier)) return [];
    const slip = this.selector.ids.slip(specifier);
    if (named !== undefined && slip === undefined)
      return this.inPack(this.catalogue.require(named), named.path);
    throw (
      slip ??
      inputError(`cannot find the queries ${specifier}`, {
        hint: `name a .ql file, a folder, a .qls suite, a rule's id, a pack as scope/name, or one of: ${BUILT_IN_SUITES.join(", ")}`,
      })
    );
  }

  builtInSuite(language: string, suite: string): SelectedQuery[] {
    const pack = this.catalogue.builtIn(`quern/${language}-queries`);
    if (pack !== undefined) return this.inPack(pack, suite);
    throw inputError(`there are no built-in queries for ${language}`, { hint: "name the queries to run" });
  }

  private inPack(pack: Pack, path: string | undefined): SelectedQuery[] {
    if (path === undefined) return this.selector.defaultSuite(pack);
    const target = resolve(pack.root, path);
    const queries = isWithin(pack.root, target) && (this.selector.atPath(target) ?? this.suiteOf(pack, path));
    if (queries) return queries;
    if (pack.builtIn && isSuppressionQuery(path)) return [];
    throw inputError(`${describePack(pack)} has nothing at ${path}`, {
      hint: `its files are in ${pack.root}`,
    });
  }

  /** One of a pack's well-known suites, by its file's name or by a word such as `security-extended`. */
  private suiteOf({ suites, extractor, builtIn }: Pack, name: string): SelectedQuery[] | undefined {
    const word = suiteFileNamed(
      builtIn ? name.replace(RegExp(`^(?:.*/)?${extractor}-(.*)\\.qls$`), "$1") : name,
    );
    const file = word === undefined ? basename(name) : `${extractor}-${word}.qls`;
    return suites !== undefined && file.endsWith(".qls")
      ? this.selector.atPath(join(suites, file))
      : undefined;
  }

  private wellKnownSuite(name: string, language: string | undefined): SelectedQuery[] | undefined {
    if (suiteFileNamed(name) !== undefined) {
      return (language ? [language] : builtInLanguages()).flatMap((each) => this.builtInSuite(each, name));
    }
    if (!/^(?:codeql-suites\/)?[^/\\]+\.qls$/.test(name)) return undefined;
    for (const { origin, packs } of this.catalogue.all(process.cwd())) {
      for (const pack of origin === "downloaded" ? [] : packs) {
        const queries = this.suiteOf(pack, name);
        if (queries !== undefined) return queries;
      }
    }
    return undefined;
  }
}
