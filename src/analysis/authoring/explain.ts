/** Shows how far data flows from a line, or to it, under the configurations of a query. */
import { join } from "node:path";
import { extract } from "../../extract/extract.ts";
import { existingPath, findFiles, rootOf } from "../../extract/select.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { type PackOptions, Packs, repositoryModelPacks, threatModelExtension } from "../../packs/index.ts";
import { isFile } from "../../packs/paths.ts";
import type { Entity, Location } from "../../ql/results.ts";
import { groupBy } from "../../report/collections.ts";
import type { Database } from "../../store/database.ts";
import { tableOfRows } from "../../store/table-builder.ts";
import { inputError } from "../../support/diagnostic.ts";
import { slashed } from "../../support/paths.ts";
import { Evaluation, type ExternalRows } from "../evaluation/evaluation.ts";
import { Libraries } from "../queries/libraries.ts";
import { warnOfUnknownKinds } from "../queries/unknown-kinds.ts";

export interface ExplanationRequest extends PackOptions {
  /** A `.ql` file, or the id of a rule. */
  readonly query: string;
  readonly file: string;
  readonly line: number;
  readonly backwards: boolean;
  /** Without one, the tree around the file is read. */
  readonly database?: Database;
  readonly sourceRoot?: string;
  readonly modelPacks?: readonly string[];
  readonly threatModels?: readonly string[];
}

export interface ExplainedNode {
  readonly label: string;
  readonly location: Location;
  /** How many steps from the line. */
  readonly steps: number;
  /** Of `source`, `sink`, `barrier` and `end`. */
  readonly roles: readonly string[];
}

export interface Explanation {
  readonly configuration: string;
  readonly nodes: readonly ExplainedNode[];
}

export async function explain(request: ExplanationRequest): Promise<Explanation[]> {
  const { line, backwards, modelPacks = [], threatModels = [] } = request;
  const database = request.database ?? (await databaseAround(existingPath(request.file), request.sourceRoot));
  const path = archivedPath(database, request.file);
  const packs = new Packs(request);
  // The variants of a rule track the same flow.
  const file = existingPath(packs.ids.find(request.query)?.[0].path ?? packs.queryFile(request.query));
  const libraries = new Libraries(packs, { language: database.language, schema: database.schema });
  const library = libraries.of(file);
  const query = library.compiler.compileProbes(file, "explanation");
  libraries.checkTables(library, query);
  if (query.outputs.length === 0)
    throw inputError(`${request.query} tracks no flow`, {
      hint: "name a query that uses DataFlow::Global or TaintTracking::Global",
    });
  const models = [...repositoryModelPacks(database.sourceRoot), ...modelPacks];
  const extensions = [...packs.extensions(library.path, models), threatModelExtension(threatModels)];
  warnOfUnknownKinds([{ queries: [{ compiled: query }], extensions }], request.warn);
  const asked: ExternalRows = (types, values) => tableOfRows([[path, line, backwards]], types, values);
  const sets = new Evaluation([query], {
    database,
    extensions,
    externals: new Map([["explainedLine", asked]]),
  }).run(query);
  return sets.map(({ name, rows }) => {
    const typed = rows as readonly [Entity, string, number, string][];
    const nodes = [...groupBy(typed, ([node, label]) => `${node.id} ${label}`).values()].map(
      (group): ExplainedNode => ({
        label: group[0][1],
        location: group[0][0].location as Location,
        steps: Math.min(...group.map((row) => row[2])),
        roles: [...new Set(group.map((row) => row[3]))].filter(
          (role) => role !== "step" && (role !== "end" || group.every((row) => row[3] === "end")),
        ),
      }),
    );
    return { configuration: name, nodes: nodes.sort((a, b) => a.steps - b.steps) };
  });
}

async function databaseAround(file: string, sourceRoot: string | undefined): Promise<Database> {
  const root = sourceRoot === undefined ? rootOf([file]) : existingPath(sourceRoot);
  const tree = await findFiles(root, [root, file], { defaultExcludes: true });
  const named = tree.files.filter(({ selection }) => selection === "named");
  const language =
    LANGUAGES.find((candidate) => named.some((place) => candidate.selects(place, "named"))) ?? LANGUAGES[0];
  return await extract(language, tree);
}

function archivedPath({ source, sourceRoot }: Database, file: string): string {
  const path = [isFile(file) ? existingPath(file) : file, join(sourceRoot, file)]
    .map(slashed)
    .find((candidate) => source(candidate));
  if (path === undefined) throw inputError(`${file} is not among the analysed files`);
  return path;
}
