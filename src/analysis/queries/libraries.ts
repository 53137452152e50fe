/** Gives each QL file the compiler for the packs that it can import. */

import { sep } from "node:path";
import { builtInRoot } from "../../packs/built-in.ts";
import type { LibraryPath, Packs } from "../../packs/index.ts";
import { importedLanguage } from "../../packs/lone-file.ts";
import { Compiler } from "../../ql/compile.ts";
import type { Observer } from "../../ql/names/observer.ts";
import type { CompiledQuery } from "../../ql/query.ts";
import { parseDbscheme } from "../../store/dbscheme.ts";
import type { Schema } from "../../store/schema.ts";
import { memoised } from "../../support/collections.ts";
import { QuernError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { SourceText } from "../../support/source.ts";
import { builtInSchema } from "../databases/schemas.ts";
import { checkSchemaFit } from "./schema-fit.ts";

/** A library path, and what goes with it. */
export interface Library {
  readonly path: LibraryPath;
  readonly schema: Schema | undefined;
  readonly compiler: Compiler;
  resolveImport(segments: readonly string[], importer: string): string | undefined;
  /** All that the compiler has read and looked up so far. */
  readonly filesRead: ReadonlySet<string>;
  readonly imports: readonly (readonly [
    segments: readonly string[],
    importer: string,
    found: string | undefined,
  ])[];
}

export interface LibraryOptions {
  /** The language and the schema of the database, for files whose packs name none. */
  readonly language?: string;
  readonly schema?: Schema;
  /** Check the built-in packs as thoroughly as any other. */
  readonly checkBuiltIn?: boolean;
  /** Texts that stand for files, by path. They are always checked. */
  readonly unsaved?: ReadonlyMap<string, string>;
  readonly observer?: Observer;
}

export class Libraries {
  readonly packs: Packs;
  private readonly options: LibraryOptions;
  private readonly libraries = new Map<LibraryPath, Library>();
  private readonly schemas = new Map<string, Schema>();

  constructor(packs: Packs, options: LibraryOptions = {}) {
    this.packs = packs;
    this.options = options;
  }

  /** A thorough check is never skipped. */
  get isCaching(): boolean {
    return !this.options.checkBuiltIn;
  }

  of(file: string): Library {
    const { unsaved, observer, language } = this.options;
    const path = this.packs.libraryPath(
      file,
      language ?? (unsaved?.has(file) ? importedLanguage(file, unsaved.get(file)) : undefined),
    );
    return memoised(this.libraries, path, () => {
      const schema = this.schemaOf(path);
      const trusted = this.options.checkBuiltIn ? undefined : builtInRoot() + sep;
      const filesRead = new Set<string>();
      const imports: Library["imports"][number][] = [];
      const resolveImport: Library["resolveImport"] = (segments, importer) =>
        this.packs.resolveImport(path, segments, importer);
      const compiler = new Compiler({
        schema,
        observer,
        resolveImport(segments, importer): string | undefined {
          const found = resolveImport(segments, importer);
          imports.push([segments, importer, found]);
          return found;
        },
        read(source): SourceText {
          filesRead.add(source);
          const text = unsaved?.get(source);
          return text === undefined ? readSource(source) : new SourceText(source, text);
        },
        isTrusted: (candidate) =>
          trusted !== undefined &&
          !unsaved?.has(candidate) &&
          candidate.startsWith(trusted) &&
          !candidate.includes(`${sep}test${sep}`, trusted.length),
      });
      return { path, schema, compiler, resolveImport, filesRead, imports };
    });
  }

  /** Throws if the query was written for another kind of database than the one that it is to run on. */
  checkTables(library: Library, query: CompiledQuery | string): void {
    const { language, schema = language === undefined ? undefined : builtInSchema(language) } = this.options;
    if (schema !== undefined) checkSchemaFit(library, query, { language, schema });
  }

  /** Gives the query, or its errors. It throws only as `checkTables` does. */
  compileToRun(file: string, resultSets?: readonly string[], probe?: string): CompiledQuery | QuernError {
    const library = this.of(file);
    let query: CompiledQuery;
    try {
      query = library.compiler.compile(file, resultSets, probe);
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      // Errors within a library that could not have run anyway would only mislead.
      if (error.diagnostics.every(({ span }) => span?.source.path !== file)) this.checkTables(library, file);
      return error;
    }
    this.checkTables(library, query);
    return query;
  }

  /** Lets go of what was made from the old text of a file. */
  changed(file: string): void {
    for (const [path, { imports, compiler }] of this.libraries) {
      if (imports.some(([, importer, found]) => found === file && importer !== file))
        this.libraries.delete(path);
      else compiler.forget(file);
    }
  }

  /** Lets go of all that has been compiled. A compiler keeps every instantiation of every query that it has seen. */
  forget(): void {
    this.libraries.clear();
  }

  private schemaOf({ packs, language }: LibraryPath): Schema | undefined {
    const file = packs.find(({ dbscheme }) => dbscheme !== undefined)?.dbscheme;
    if (file !== undefined) return memoised(this.schemas, file, () => parseDbscheme(readSource(file)));
    const usesBuiltIn =
      language !== undefined && packs.some(({ builtIn, extractor }) => builtIn && extractor === language);
    return (
      (usesBuiltIn ? builtInSchema(language) : undefined) ??
      this.options.schema ??
      (language ? builtInSchema(language) : undefined)
    );
  }
}
