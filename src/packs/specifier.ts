// The ways to name queries on a command line.
import { basename, join, resolve } from "node:path";
import validRange from "semver/ranges/valid.js";
import { inputError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import { BUILT_IN_SUITES, builtInLanguages, builtInSuiteNamed } from "./built-in.ts";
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
    if (named !== undefined) return this.inPack(this.catalogue.require(named), named.path);
    const queries = this.atPath(specifier.replace(/^path:/, "")) ?? this.wellKnownSuite(specifier, language);
    if (queries !== undefined) return queries;
    throw inputError(`cannot find the queries ${specifier}`, {
      hint: `name a .ql file, a folder, a .qls suite, a pack as scope/name, or one of: ${BUILT_IN_SUITES.join(", ")}`,
    });
  }

  builtInSuite(language: string, suite: string): SelectedQuery[] {
    const pack = this.catalogue.builtIn(`quern/${language}-queries`);
    if (pack !== undefined) return this.inPack(pack, suite);
    throw inputError(`there are no built-in queries for ${language}`, { hint: "name the queries to run" });
  }

  private atPath(path: string): SelectedQuery[] | undefined {
    if (isFolder(path)) return this.selector.folder(path);
    if (!isFile(path)) return undefined;
    if (path.endsWith(".ql")) return [this.selector.query(path)];
    if (/\.(?:qls|ya?ml)$/.test(path)) return this.selector.suite(path);
    throw inputError(`${path} is neither a query nor a suite`, { hint: "name a .ql or .qls file" });
  }

  private inPack(pack: Pack, path: string | undefined): SelectedQuery[] {
    if (path === undefined) return this.selector.defaultSuite(pack);
    const target = resolve(pack.root, path);
    const queries = isWithin(pack.root, target) && (this.atPath(target) ?? this.suiteOf(pack, path));
    if (queries) return queries;
    throw inputError(`${describePack(pack)} has nothing at ${path}`, {
      hint: `its files are in ${pack.root}`,
    });
  }

  /** One of a pack's well-known suites, by its file's name or by a word such as `security-extended`. */
  private suiteOf({ suites, extractor }: Pack, name: string): SelectedQuery[] | undefined {
    const word = builtInSuiteNamed(name);
    const file = word === undefined ? basename(name) : `${extractor}-${word}.qls`;
    return suites !== undefined && file.endsWith(".qls") ? this.atPath(join(suites, file)) : undefined;
  }

  private wellKnownSuite(name: string, language: string | undefined): SelectedQuery[] | undefined {
    if (builtInSuiteNamed(name) !== undefined) {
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
