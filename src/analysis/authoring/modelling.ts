/** Finds the models that a library's source implies, and the functions that could have one. */
import { requireLanguage } from "../../languages/index.ts";
import { type PackOptions, repositoryModelPacks } from "../../packs/index.ts";
import type { Cell, Model } from "../../packs/model-rows.ts";
import type { Database } from "../../store/database.ts";
import { inputError } from "../../support/diagnostic.ts";
import { packagePath } from "../../support/installation.ts";
import { runQueryFile } from "./run-query.ts";

export interface ModellingRequest extends PackOptions {
  readonly modelPacks?: readonly string[];
}

export interface Endpoint {
  readonly name: string;
  readonly columns: readonly Cell[];
  readonly uses: number;
  /** The roles of the models that it has. */
  readonly roles: readonly string[];
}

function rowsOf<Row>(query: string, table: string, database: Database, request: ModellingRequest): Row[] {
  const language = requireLanguage(database.language ?? "");
  if (language.syntax === undefined)
    throw inputError(`the models of ${language.displayName} are not about functions`, {
      hint: "choose another with --language",
    });
  const sets = runQueryFile(packagePath("qlpacks", "tools", query), { ...request, database });
  return (sets.find(({ name }) => name === table)?.rows ?? []) as Row[];
}

export function generateModels(database: Database, request: ModellingRequest): Model[] {
  return rowsOf<string[]>("Generate.ql", "generated", database, request).map(
    ([role, columns, path, output, kind]) => ({
      role,
      columns: JSON.parse(`[${columns}]`),
      path,
      output,
      kind,
    }),
  );
}

/** The most used come first. */
export function endpointsOf(database: Database, isLibrary: boolean, request: ModellingRequest): Endpoint[] {
  const modelPacks = [...repositoryModelPacks(database.sourceRoot), ...(request.modelPacks ?? [])];
  const table = isLibrary ? "offered" : "called";
  return rowsOf<[string, string, number, string]>("Endpoints.ql", table, database, { ...request, modelPacks })
    .map(([name, columns, uses, roles]) => ({
      name,
      columns: JSON.parse(`[${columns}]`),
      uses,
      roles: roles.split(",").filter(Boolean),
    }))
    .sort((a, b) => b.uses - a.uses || (a.name < b.name ? -1 : 1));
}
