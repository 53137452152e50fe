/** Compiles and runs one query, for its tables. */

import { existingPath } from "../../extract/select.ts";
import { type PackOptions, Packs, threatModelExtension } from "../../packs/index.ts";
import { isFile } from "../../packs/paths.ts";
import type { ResultSet } from "../../ql/results.ts";
import type { Database } from "../../store/database.ts";
import { inputError, QuernError } from "../../support/diagnostic.ts";
import { didYouMean } from "../../support/words.ts";
import { Evaluation, type EvaluationInputs } from "../evaluation/evaluation.ts";
import { PredicateCache } from "../evaluation/predicate-cache.ts";
import { Libraries } from "../queries/libraries.ts";
import { warnOfUnknownKinds } from "../queries/unknown-kinds.ts";

export interface QueryRequest extends PackOptions, Pick<EvaluationInputs, "externals" | "limits"> {
  readonly database?: Database;
  /** The query, if it is not saved. */
  readonly text?: string;
  readonly modelPacks?: readonly string[];
  readonly threatModels?: readonly string[];
}

export function runQueryFile(file: string, request: QueryRequest): ResultSet[] {
  const { database, externals, modelPacks, threatModels = [], warn } = request;
  const unsaved = request.text === undefined ? undefined : new Map([[file, request.text]]);
  const packs = new Packs(request);
  const path = unsaved ? file : existingPath(packs.queryFile(file));
  if (!(unsaved || isFile(path)) || path.endsWith(".qll"))
    throw inputError(`${file} is not a query`, { hint: "name a .ql file" });
  const libraries = new Libraries(packs, {
    language: database?.language,
    schema: database?.schema,
    unsaved,
  });
  const library = libraries.of(path);
  const query = libraries.compileToRun(path);
  if (query instanceof QuernError) throw query;
  const declared = query.inputs.filter(({ origin }) => origin === "external").map(({ name }) => name);
  const unused = [...(externals?.keys() ?? [])].filter((name) => !declared.includes(name));
  for (const warning of query.warnings) warn?.(warning);
  for (const name of unused) {
    warn?.({
      severity: "warning",
      message: `the query reads no external predicate \`${name}\``,
      hint: didYouMean(name, declared),
    });
  }
  const readsModels =
    query.inputs.some(({ origin }) => origin === "extensible") || Boolean(modelPacks?.length);
  const extensions = readsModels
    ? [...packs.extensions(library.path, modelPacks), threatModelExtension(threatModels)]
    : [];
  warnOfUnknownKinds([{ queries: [{ compiled: query }], extensions }], warn);
  // A profile is of the whole work, and rows from outside may differ from run to run.
  const memory =
    database && !externals?.size && !request.limits?.profiler
      ? PredicateCache.of(database, extensions)
      : undefined;
  const evaluation = new Evaluation([query], { ...request, extensions, memory });
  const results = evaluation.run(query);
  evaluation.close();
  for (const warning of evaluation.warnings()) warn?.(warning);
  return results;
}
