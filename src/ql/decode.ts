/** Runs a compiled query and turns its codes into cells. */

import { compareValues } from "../engine/builtins/order.ts";
import type { CompiledPredicate, Evaluator } from "../engine/index.ts";
import type { Value, ValuePool } from "../store/values.ts";
import { makeRoom, spend } from "../support/limits.ts";
import type { CompiledOutput, CompiledQuery, OutputColumn } from "./query.ts";
import type { Cell, Entity, Location, ResultColumn, ResultSet } from "./results.ts";

const NO_LABEL = "(no string representation)";
const FILE_URL = /^file:\/\/(.*):(-?\d+):(-?\d+):(-?\d+):(-?\d+)$/s;

type Place = Pick<Entity, "location" | "url">;

/** The evaluator must have been told to want the query's roots. */
export function runQuery(query: CompiledQuery, evaluator: Evaluator, values: ValuePool): ResultSet[] {
  const decoder = new Decoder(evaluator, values);
  return query.outputs.map((output) => decoder.resultSet(output));
}

class Decoder {
  private readonly evaluator: Evaluator;
  private readonly values: ValuePool;
  private readonly descriptions = new Map<string, Map<number, Value[][]>>();

  constructor(evaluator: Evaluator, values: ValuePool) {
    this.evaluator = evaluator;
    this.values = values;
  }

  resultSet(output: CompiledOutput): ResultSet {
    const table = this.evaluator.evaluate(output.rows);
    // Copied, since the engine may free a relation once it is asked for another.
    makeRoom(4 * table.size * table.columns.length);
    const codes = table.columns.map((column) => column.slice(0, table.size));
    const readers = table.size === 0 ? [] : output.columns.map((column) => this.reader(column));
    const rows: Cell[][] = [];
    for (let row = 0; row < table.size; row++) {
      addCombinations(
        readers.map((read, column) => read(codes[column][row])),
        rows,
      );
    }
    const columns = output.columns.map(({ name, kind, located }) => ({ name, kind, located }));
    return { name: output.name, columns, order: output.order, rows: rows.sort(rowOrder(output)) };
  }

  /** An entity with several labels or places shows as one cell for each. */
  private reader({ kind, label, place }: OutputColumn<CompiledPredicate>): (code: number) => Cell[] {
    if (kind !== "entity") return (code): Cell[] => [this.values.decode(kind, code) as Cell];
    const labels = label && this.description(label);
    const places = place && this.description(place);
    const known = new Map<number, Entity[]>();
    return (id): Cell[] => {
      let entities = known.get(id);
      if (entities === undefined) {
        const texts = labels?.get(id)?.map((row) => row[0] as string) ?? [NO_LABEL];
        const found = places?.get(id)?.map(toPlace) ?? [{}];
        entities = texts.flatMap((text) => found.map((where) => ({ id, label: text, ...where })));
        known.set(id, entities);
      }
      return entities;
    };
  }

  /** The rest of each row of a predicate, by the code in its first column. */
  private description(predicate: CompiledPredicate): Map<number, Value[][]> {
    let rows = this.descriptions.get(predicate.hash);
    if (rows !== undefined) return rows;
    rows = new Map();
    const { size, columns } = this.evaluator.evaluate(predicate);
    const types = predicate.types.slice(1);
    for (let row = 0; row < size; row++) {
      spend(types.length);
      const rest = types.map((type, index) => this.values.decode(type, columns[index + 1][row]));
      const others = rows.get(columns[0][row]);
      if (others === undefined) rows.set(columns[0][row], [rest]);
      else others.push(rest);
    }
    this.descriptions.set(predicate.hash, rows);
    return rows;
  }
}

function addCombinations(choices: readonly Cell[][], rows: Cell[][]): void {
  spend(choices.length);
  const wide = choices.findIndex((cells) => cells.length > 1);
  if (wide < 0) rows.push(choices.map((cells) => cells[0]));
  else for (const cell of choices[wide]) addCombinations(choices.with(wide, [cell]), rows);
}

function toPlace(row: readonly Value[]): Place {
  const parts = row.length === 1 ? FILE_URL.exec(row[0] as string)?.slice(1) : row;
  if (parts === undefined) return { url: row[0] as string };
  const [startLine, startColumn, endLine, endColumn] = parts.slice(1).map(Number);
  return { location: { path: parts[0] as string, startLine, startColumn, endLine, endColumn } };
}

function rowOrder({ columns, order }: CompiledOutput): (a: Cell[], b: Cell[]) => number {
  const keys = [...order, ...columns.map((_, column) => ({ column, descending: false }))];
  return (a, b) => {
    for (const { column, descending } of keys) {
      const difference = compareCells(columns[column].kind, a[column], b[column]);
      if (difference !== 0) return descending ? -difference : difference;
    }
    return 0;
  };
}

function compareCells(kind: ResultColumn["kind"], a: Cell, b: Cell): number {
  if (typeof a !== "object" || typeof b !== "object") return compareValues(kind, a as Value, b as Value);
  if (a === b) return 0;
  return (
    compareLocations(a.location, b.location) ||
    compareValues("string", a.label, b.label) ||
    compareValues("string", a.url ?? "", b.url ?? "")
  );
}

function compareLocations(a: Location | undefined, b: Location | undefined): number {
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  return (
    compareValues("string", a.path, b.path) ||
    a.startLine - b.startLine ||
    a.startColumn - b.startColumn ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn
  );
}
