/** What the page can ask for that may take long. Each runs on a thread that can be stopped. */

import { join } from "node:path";
import { type Explanation, explain } from "../analysis/authoring/explain.ts";
import { type Endpoint, endpointsOf, generateModels } from "../analysis/authoring/modelling.ts";
import { runQueryFile } from "../analysis/authoring/run-query.ts";
import type { Workload } from "../analysis/evaluation/find-alerts.ts";
import { chooseBatches } from "../analysis/queries/select.ts";
import { analyse } from "../analysis/results/build-report.ts";
import { choiceFor, loadConfig } from "../analysis/settings/configuration.ts";
import { type PredicateProfile, Profiler } from "../engine/index.ts";
import { type Model, type ModelRow, rowOf } from "../packs/model-rows.ts";
import type { Cell, Entity, ResultSet } from "../ql/results.ts";
import { type AlertsView, alertsView } from "../report/formats/html.ts";
import { formatPlace, inputError } from "../support/diagnostic.ts";
import { savedRows, saveRows } from "./model-pack.ts";
import { consolePath, type Project } from "./project.ts";
import { type FlowGraph, graphsOf, type TreeNode, treeOf } from "./views.ts";

const MOST_ROWS = 2000;
const PROFILE_LENGTH = 25;

export interface Answer {
  readonly sets: readonly (ResultSet & { readonly total: number })[];
  readonly milliseconds: number;
  readonly profile: readonly Pick<
    PredicateProfile,
    "name" | "place" | "milliseconds" | "rows" | "iterations"
  >[];
}

export interface Modelling {
  readonly endpoints: readonly Endpoint[];
  readonly suggestions: readonly Model[];
  readonly rows: readonly ModelRow[];
}

async function alerts(project: Project): Promise<AlertsView> {
  const { root, settings, databases } = project;
  const config = await loadConfig(root, undefined, settings.repositoryConfig);
  const workloads: Workload[] = [];
  for (const database of databases) {
    const choice = await choiceFor(
      database.language ?? "",
      { ...project.request(database), suite: settings.suite },
      config,
    );
    workloads.push({ database, batches: await chooseBatches(database, choice) });
  }
  return alertsView(
    await analyse(root, workloads, { suppressions: settings.repositoryConfig ? "drop" : "ignore" }),
  );
}

function query(
  project: Project,
  { language, text, isProfiled }: { language: string; text: string; isProfiled?: boolean },
): Answer {
  const [start, profiler] = [performance.now(), isProfiled ? new Profiler() : undefined];
  const cellOf = (cell: Cell): Cell =>
    typeof cell === "object" && cell.location ? { ...cell, location: project.relative(cell.location) } : cell;
  const sets = runQueryFile(consolePath(language), {
    ...project.request(project.database(language)),
    text,
    limits: { profiler },
  });
  const slowest = (profiler?.predicates ?? [])
    .toSorted((a, b) => b.milliseconds - a.milliseconds)
    .slice(0, PROFILE_LENGTH);
  return {
    sets: sets.map((set) => ({
      ...set,
      total: set.rows.length,
      rows: set.rows.slice(0, MOST_ROWS).map((row) => row.map(cellOf)),
    })),
    milliseconds: performance.now() - start,
    profile: slowest.map(({ name, place, span, milliseconds, rows, iterations }) => ({
      name,
      place: (span ? formatPlace(span) : place)?.replace(/.*[\\/]/, ""),
      milliseconds,
      rows,
      iterations,
    })),
  };
}

function sources(project: Project, { language }: { language: string }): Entity[] {
  const text = `import ${language}\nimport ${language === "actions" ? "codeql.actions.dataflow.FlowSources\nfrom RemoteFlowSource" : "quern.program.Sources\nfrom ActiveThreatModelSource"} source select source`;
  return query(project, { language, text }).sets[0].rows.map(([source]) => source as Entity);
}

async function reach(
  project: Project,
  { rule, path, line }: { rule: string; path: string; line: number },
): Promise<Explanation[]> {
  if (rule.endsWith(".ql")) throw inputError("name a built-in query by its id");
  const found = await explain({
    ...project.request(project.file(path).database),
    query: rule,
    file: join(project.root, path),
    line,
    backwards: false,
  });
  return found.map(({ configuration, nodes }) => ({
    configuration,
    nodes: nodes.slice(0, MOST_ROWS).map((node) => ({ ...node, location: project.relative(node.location) })),
  }));
}

function modelling(
  project: Project,
  { language, isLibrary }: { language: string; isLibrary: boolean },
): Modelling {
  const database = project.database(language);
  const request = project.request(database);
  return {
    endpoints: endpointsOf(database, isLibrary, request),
    suggestions: isLibrary ? generateModels(database, request) : [],
    rows: savedRows(project.root, language),
  };
}

/** Gives the alerts with those rows. Rows that cannot be read are not kept. */
async function save(
  project: Project,
  { language, kept, added }: { language: string; kept: readonly ModelRow[]; added: readonly Model[] },
): Promise<AlertsView> {
  const { language: name = "" } = project.database(language);
  const before = savedRows(project.root, name);
  saveRows(project.root, name, [
    ...kept,
    ...added.map((model) => ({ role: model.role, cells: rowOf(model, "manual") })),
  ]);
  try {
    return await alerts(project);
  } catch (fault) {
    saveRows(project.root, name, before);
    throw fault;
  }
}

export const TASKS = {
  alerts,
  query,
  sources,
  reach,
  modelling,
  save,
  tree: (project: Project, { path }: { path: string }): TreeNode[] => treeOf(project, path),
  graphs: (project: Project, { path }: { path: string }): Promise<FlowGraph[]> => graphsOf(project, path),
} as const;
