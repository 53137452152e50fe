/** The main job: from paths to a report, with nothing written anywhere near them. */

import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { schemaOf } from "../extract/schema.ts";
import {
  existingPath,
  filesOf,
  findFiles,
  rootOf,
  type SelectionOptions,
  type Tree,
} from "../extract/select.ts";
import { LANGUAGES, requireLanguage } from "../languages/index.ts";
import { type BuiltInSuite, type PackOptions, repositoryModelPacks } from "../packs/light.ts";
import { orderedGaps } from "../report/gaps.ts";
import type { Report } from "../report/model.ts";
import { gapsOf } from "../store/database.ts";
import { distinct } from "../support/collections.ts";
import { inputError } from "../support/diagnostic.ts";
import { temporaryFolder } from "../support/temporary.ts";
import { type ExtractionRequest, extractTree, survey } from "./databases/extraction.ts";
import type { Workload } from "./evaluation/find-alerts.ts";
import { type LanguagePlan, scanLanguages } from "./evaluation/scan-cache.ts";
import { chooseBatches } from "./queries/select.ts";
import { type AnalysisOptions, analyse, type Origin, reportOf } from "./results/build-report.ts";
import { choiceFor, loadConfig } from "./settings/configuration.ts";

export interface ScanRequest extends AnalysisOptions, ExtractionRequest, PackOptions {
  readonly languages?: readonly string[];
  readonly suite?: BuiltInSuite;
  readonly queries?: readonly string[];
  readonly modelPacks?: readonly string[];
  readonly threatModels?: readonly string[];
  readonly configFile?: string;
  /** Whether the scanned code's own configuration, models and suppressions count. They do by default. */
  readonly repositoryConfig?: boolean;
  readonly defaultExcludes?: boolean;
  /** A git revision whose alerts are not reported. */
  readonly baseline?: string;
}

export async function scanPaths(named: readonly string[], request: ScanRequest): Promise<Report> {
  const { repositoryConfig = true, defaultExcludes = true, skipHidden } = request;
  const paths = named.map(existingPath);
  const root = rootOf(paths);
  const languages = request.languages?.length ? distinct(request.languages.map(requireLanguage)) : LANGUAGES;
  const config = await loadConfig(root, request.configFile, repositoryConfig, request.warn);
  const selection = {
    defaultExcludes,
    gitignore: repositoryConfig,
    skipHidden,
    paths: config?.paths,
    pathsIgnore: config?.pathsIgnore,
  };
  const tree = await findFiles(root, paths, selection);
  const stranger = tree.files.find(
    (file) => file.selection === "named" && !languages.some((language) => language.selects(file, "named")),
  );
  if (stranger !== undefined) {
    throw inputError(`${stranger.path} is not a kind of file that can be scanned`, {
      hint: `the languages are: ${languages.map(({ name }) => name).join(", ")}`,
    });
  }
  const modelPacks = [...(repositoryConfig ? repositoryModelPacks(root) : []), ...(request.modelPacks ?? [])];
  const plans: LanguagePlan[] = [];
  for (const language of languages.filter((candidate) => filesOf(candidate, tree).length > 0)) {
    const choice = await choiceFor(language.name, { ...request, modelPacks }, config);
    plans.push({
      ...survey(language, tree),
      batches: await chooseBatches({ language: language.name, schema: schemaOf(language.schema) }, choice),
    });
  }
  if (plans.length === 0) {
    const hint = `Quern looked for: ${languages.map(({ displayName }) => displayName).join(", ")}. Files that git ignores need --no-default-excludes.`;
    request.warn?.({ severity: "warning", message: `there is nothing to scan in ${named.join(", ")}`, hint });
  }
  const options = repositoryConfig ? request : { ...request, suppressions: "ignore" as const };
  const { origins, findings } = await scanLanguages(plans, options);
  const analysed = reportOf(tree.root, origins, findings, options);
  // Each database lists the folders that could not be read.
  const report = { ...analysed, gaps: orderedGaps([...gapsOf(tree), ...analysed.gaps]) };
  if (request.baseline === undefined) return report;
  return await withoutOldAlerts(report, request.baseline, {
    tree,
    paths,
    selection,
    plans,
    origins,
    options,
  });
}

interface Scan {
  readonly tree: Tree;
  readonly paths: readonly string[];
  readonly selection: SelectionOptions;
  readonly plans: readonly LanguagePlan[];
  readonly origins: readonly Origin[];
  readonly options: AnalysisOptions & ExtractionRequest;
}

/** Runs the same queries on a copy of the earlier revision. */
async function withoutOldAlerts(
  report: Report,
  baseline: string,
  { tree, paths, selection, plans, origins, options }: Scan,
): Promise<Report> {
  const [{ Revision }, { newAlerts }] = await Promise.all([
    import("./results/git-revision.ts"),
    import("../report/baseline.ts"),
  ]);
  const revision = new Revision(tree.root, baseline, "--baseline");
  if (report.alerts.length === 0) return { ...report, baselineCount: 0 };
  const copy = temporaryFolder("baseline");
  try {
    const languages = plans.map(({ language }) => language);
    const analysedNow = new Set(origins.flatMap((origin) => origin.sourcePaths()));
    const selects = (path: string): boolean =>
      languages.some((language) => language.selects({ path, absolutePath: `${tree.root}/${path}` }, "found"));
    revision.copyTo(copy, (path) => selects(path) || analysedNow.has(`${tree.root}/${path}`));
    const old = await findFiles(copy, [copy], { ...selection, defaultExcludes: false });
    const isAsked = (path: string): boolean =>
      paths.some((asked) => !relative(asked, join(tree.root, path)).startsWith(".."));
    const files = old.files
      .filter(({ path }) => isAsked(path))
      .map((file) => ({ ...file, selection: "named" as const }));
    const earlier: Workload[] = [];
    for (const [index, { batches }] of plans.entries())
      earlier.push({ database: await extractTree(languages[index], { ...old, files }, options), batches });
    const alerts = newAlerts(report, await analyse(old.root, earlier, { ...options, warn: undefined }));
    return { ...report, alerts, baselineCount: report.alerts.length - alerts.length };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
