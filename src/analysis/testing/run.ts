/** The job of `test run`: the tests of one folder, on one database of it. */

import { extract } from "../../extract/extract.ts";
import { filesOf, findFiles } from "../../extract/select.ts";
import { findLanguage, LANGUAGES } from "../../languages/index.ts";
import { Packs } from "../../packs/index.ts";
import type { CompiledQuery } from "../../ql/query.ts";
import type { ResultSet } from "../../ql/results.ts";
import type { Database } from "../../store/database.ts";
import { tableOfRows } from "../../store/table-builder.ts";
import type { Table } from "../../store/values.ts";
import { memoised } from "../../support/collections.ts";
import { formatDiagnostic, inputError, QuernError } from "../../support/diagnostic.ts";
import { slashed } from "../../support/paths.ts";
import { Evaluation, type ExternalRows } from "../evaluation/evaluation.ts";
import { Libraries } from "../queries/libraries.ts";
import { readDefinition, type TestDefinition } from "./definition.ts";
import type { TestFolder } from "./discover.ts";
import { type TextTable, testOutput, textTable } from "./output.ts";
import { postprocessedTables, postprocessorInputs } from "./postprocess.ts";
import { failure, judge, type Keeping, type Verdict } from "./verdict.ts";

export interface TestSettings extends Keeping {
  readonly additionalPacks?: readonly string[];
  readonly searchPath?: readonly string[];
  /** Queries that must have no results on any database. */
  readonly consistencyQueries?: readonly string[];
  /** For each test. */
  readonly timeoutSeconds?: number;
}

export function tester(settings: TestSettings): (folder: TestFolder) => Promise<Verdict[]> {
  const packs = new Packs(settings);
  const byLanguage = new Map<string | undefined, Libraries>();
  return async ({ path, tests }) => {
    let database: Database | undefined;
    try {
      database = await databaseFor(path, tests[0], packs);
    } catch (error) {
      return tests.map((test) => failed(test, error));
    }
    const language = database?.language;
    const libraries = memoised(byLanguage, language, () => new Libraries(packs, { language }));
    const inconsistencies = (settings.consistencyQueries ?? []).flatMap((query) => {
      try {
        const compiled = libraries.of(tests[0]).compiler.compile(query);
        const sets = new Evaluation([compiled], { database })
          .run(compiled)
          .filter(({ rows }) => rows.length > 0);
        const rows = sets.flatMap((set) => textTable(set, slashed(path)).rows.map((row) => row.join(" | ")));
        return rows.length === 0 ? [] : failure(tests[0], [`${query} has results:`, ...rows]);
      } catch (error) {
        return failed(tests[0], error);
      }
    });
    if (inconsistencies.length > 0) return inconsistencies;
    return tests.map((test) => {
      try {
        return new TestRun(test, slashed(path), database, libraries, settings).verdict();
      } catch (error) {
        return failed(test, error);
      }
    });
  };
}

function failed(test: string, error: unknown): Verdict {
  if (error instanceof QuernError) return failure(test, error.diagnostics.map(formatDiagnostic));
  return failure(test, [
    `internal error: ${(process.env.QUERN_DEBUG && (error as Error).stack) || (error as Error).message}`,
  ]);
}

/** Tests of pure QL have none. Outside any pack, the code in the folder tells the language. */
async function databaseFor(folder: string, test: string, packs: Packs): Promise<Database | undefined> {
  const tree = await findFiles(folder, [folder], { defaultExcludes: false, likeCodeql: true });
  const name = packs.libraryPath(test).language;
  const language =
    name === undefined
      ? LANGUAGES.find((candidate) => filesOf(candidate, tree).length > 0)
      : findLanguage(name);
  if (language === undefined && name !== undefined)
    throw inputError(`Quern has no front end for ${name}, the language of these tests`);
  return language && (await extract(language, tree));
}

class TestRun {
  private readonly test: string;
  private readonly folder: string;
  private readonly database: Database | undefined;
  private readonly libraries: Libraries;
  private readonly settings: TestSettings;
  private readonly definition: TestDefinition;

  constructor(
    test: string,
    folder: string,
    database: Database | undefined,
    libraries: Libraries,
    settings: TestSettings,
  ) {
    this.test = test;
    this.folder = folder;
    this.database = database;
    this.libraries = libraries;
    this.settings = settings;
    this.definition = readDefinition(test, libraries.packs, database?.language);
  }

  verdict(): Verdict {
    const { test, folder, settings, definition } = this;
    let query: CompiledQuery;
    try {
      query = this.compile(definition.query);
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      return judge(test, testOutput(error.diagnostics, [], folder), error.diagnostics, settings);
    }
    let tables: TextTable[] = this.run(query).map((set) => textTable(set, folder));
    for (const path of definition.postprocessors) {
      const inputs = [...postprocessorInputs(tables, query.metadata)];
      const externals = inputs.map(([name, rows]): [string, ExternalRows] => [
        name,
        (types, values): Table => tableOfRows(rows, types, values),
      ]);
      tables = postprocessedTables(path, this.run(this.compile(path), new Map(externals)));
    }
    const own = query.warnings.filter(
      ({ span }) =>
        span === undefined ||
        span.source.path === query.path ||
        slashed(span.source.path).startsWith(`${folder}/`),
    );
    return judge(test, testOutput(own, tables, folder), [], settings);
  }

  private compile(path: string): CompiledQuery {
    return this.libraries.of(path).compiler.compile(path);
  }

  private run(query: CompiledQuery, externals?: ReadonlyMap<string, ExternalRows>): ResultSet[] {
    const { database, libraries, definition, settings, test } = this;
    const { packs } = libraries;
    libraries.checkTables(libraries.of(query.path), query);
    // The test's own pack may add models to the library of the query that it refers to.
    const library = libraries.of(packs.packOf(test) === undefined ? query.path : test).path;
    const readsModels = query.inputs.some(({ origin }) => origin === "extensible");
    const extensions = readsModels
      ? packs.extensions(library, definition.models === undefined ? [] : [definition.models])
      : [];
    const timeLimit = settings.timeoutSeconds && 1000 * settings.timeoutSeconds;
    return new Evaluation([query], { database, extensions, externals, limits: { timeLimit } }).run(query);
  }
}
