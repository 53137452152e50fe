/** The tables that pass to and from a query that rewrites the results of another. */
import type { CompiledQuery } from "../../ql/query.ts";
import type { ResultSet } from "../../ql/results.ts";
import type { Value } from "../../store/values.ts";
import { inputError } from "../../support/diagnostic.ts";
import type { TextTable } from "./output.ts";

/** The rows of the external predicates that a post-processor may declare, by name. */
export function postprocessorInputs(
  tables: readonly TextTable[],
  metadata: CompiledQuery["metadata"],
): Map<string, Value[][]> {
  const cells = tables.flatMap(({ name, rows }) =>
    rows.flatMap((texts, row) => texts.map((text, column) => [name, row, column, text])),
  );
  return new Map<string, Value[][]>([
    ["queryResults", cells],
    ["queryRelations", tables.map(({ name }) => [name])],
    ["queryMetadata", Object.entries(metadata)],
  ]);
}

/** Puts together the cells that the post-processor at `path` gave. */
export function postprocessedTables(path: string, sets: readonly ResultSet[]): TextTable[] {
  const results = sets.find(({ name }) => name === "results");
  if (results?.columns.map(({ kind }) => kind).join() !== "string,int,int,string") {
    throw inputError(`${path} cannot post-process a test`, {
      hint: "define `query predicate results(string relation, int row, int column, string text)`",
    });
  }
  const declared = sets.find(({ name }) => name === "resultRelations")?.rows ?? [];
  const tables = new Map(declared.map(([name]) => [String(name), new Map<number, string[]>()]));
  // The cells come sorted by relation, row and column.
  for (const [name, row, , text] of results.rows as readonly [string, number, number, string][]) {
    const rows = tables.get(name) ?? new Map<number, string[]>();
    tables.set(name, rows.set(row, [...(rows.get(row) ?? []), text]));
  }
  return [...tables]
    .map(([name, rows]) => ({ name, rows: [...rows.values()] }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
