/** Joins a configuration file with the flags of a run. */

import { findLanguage } from "../../languages/index.ts";
import {
  BUILT_IN_SUITES,
  type BuiltInSuite,
  findConfig,
  type PackOptions,
  type ScanConfig,
} from "../../packs/light.ts";
import type { ProgressListener } from "../../report/progress.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { Choice } from "../queries/select.ts";

export interface Configuration extends ScanConfig {
  /** The folder from which its paths start. */
  readonly base: string;
}

/** The file that was named, or else the repository's own. */
export async function loadConfig(
  root: string,
  named: string | undefined,
  searches: boolean,
  warn?: (warning: Diagnostic) => void,
): Promise<Configuration | undefined> {
  const found = named === undefined ? (searches ? findConfig(root) : undefined) : { file: named, base: root };
  if (found === undefined) return undefined;
  const { readConfig } = await import("../../packs/config.ts");
  return { ...readConfig(found.file, found.base, warn), base: found.base };
}

export interface Wishes extends PackOptions {
  readonly suite?: BuiltInSuite;
  readonly queries?: readonly string[];
  readonly modelPacks?: readonly string[];
  readonly threatModels?: readonly string[];
  readonly progress?: ProgressListener;
}

/** `--queries` replaces the default suite and the file's queries, unless a suite is named too. The file adds to the default. */
export async function choiceFor(
  language: string,
  wishes: Wishes,
  config: ScanConfig | undefined,
): Promise<Choice> {
  const { suite, queries = [], modelPacks = [], threatModels = [] } = wishes;
  const fromFile = queries.length > 0 ? undefined : config;
  const standard = queries.length > 0 || config?.disableDefaultQueries ? [] : [BUILT_IN_SUITES[0]];
  const specifiers =
    config?.packs
      .filter((pack) => pack.language === undefined || findLanguage(pack.language)?.name === language)
      .map(({ specifier }) => specifier) ?? [];
  const models = specifiers.length === 0 ? [] : await modelPacksAmong(specifiers, wishes);
  return {
    ...wishes,
    suites: suite === undefined ? [...standard, ...((fromFile?.suites ?? []) as BuiltInSuite[])] : [suite],
    queries:
      fromFile === undefined
        ? queries
        : [...fromFile.queries, ...specifiers.filter((specifier) => !models.includes(specifier))],
    configuredQueries: config?.queries,
    modelPacks: [...models, ...modelPacks],
    queryFilters: config?.queryFilters ?? [],
    threatModels,
    configuredThreats: config?.threatModels,
  };
}

async function modelPacksAmong(specifiers: readonly string[], options: PackOptions): Promise<string[]> {
  const [{ Packs }, { packNamedBy }] = await Promise.all([
    import("../../packs/index.ts"),
    import("../../packs/specifier.ts"),
  ]);
  const { catalogue } = new Packs(options);
  return specifiers.filter((specifier) => {
    const dependency = packNamedBy(specifier);
    return (
      dependency !== undefined &&
      (catalogue.find(dependency, { folder: process.cwd() })?.extensionTargets.length ?? 0) > 0
    );
  });
}
