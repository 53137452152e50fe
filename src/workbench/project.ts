/** The databases that a workbench is about. Paths that leave it are relative to the source root. */

import { join } from "node:path";
import type { QueryRequest } from "../analysis/authoring/run-query.ts";
import type { BuiltInSuite } from "../packs/built-in.ts";
import { repositoryModelPacks } from "../packs/light.ts";
import type { PackOptions } from "../packs/types.ts";
import type { Location } from "../ql/results.ts";
import { displayPath } from "../report/places.ts";
import type { Database } from "../store/database.ts";
import { openDatabase } from "../store/open.ts";
import { inputError } from "../support/diagnostic.ts";
import { packagePath } from "../support/installation.ts";
import { slashed } from "../support/paths.ts";
import type { SourceText } from "../support/source.ts";

export interface ProjectSettings extends PackOptions {
  readonly databases: readonly string[];
  readonly suite?: BuiltInSuite;
  readonly modelPacks?: readonly string[];
  readonly threatModel?: readonly string[];
  /** Whether the code's own configuration, models and suppressions count. */
  readonly repositoryConfig: boolean;
}

export class Project {
  readonly settings: ProjectSettings;
  readonly databases: readonly Database[];
  readonly root: string;

  constructor(settings: ProjectSettings) {
    this.settings = settings;
    this.databases = settings.databases.map(openDatabase);
    this.root = this.databases[0].sourceRoot;
  }

  database(language: string): Database {
    const database = this.databases.find((each) => each.language === language);
    if (database === undefined) throw inputError(`this project has no ${language} code`);
    return database;
  }

  /** Only what a database has archived can be read. */
  file(path: string): { database: Database; source: SourceText } {
    for (const database of this.databases) {
      const source = database.source(slashed(join(this.root, path)));
      if (source !== undefined) return { database, source };
    }
    throw inputError(`${path} is not among the analysed files`);
  }

  relative(location: Location): Location {
    return { ...location, path: displayPath(this.root, location.path) };
  }

  /** What a query on `database` is run with. The workbench's own models always count. */
  request(database: Database): QueryRequest & { readonly modelPacks: readonly string[] } {
    const {
      modelPacks = [],
      threatModel: threatModels,
      repositoryConfig,
      additionalPacks,
      searchPath,
    } = this.settings;
    const own = repositoryModelPacks(this.root).filter(
      (pack) => repositoryConfig || /workbench-\w+$/.test(pack),
    );
    return { database, threatModels, additionalPacks, searchPath, modelPacks: [...own, ...modelPacks] };
  }
}

/** A query in the console is in no pack, and so gets the library of its database. */
export function consolePath(language: string): string {
  return packagePath(`console-${language}.ql`);
}
