/** The file that `query run --output` writes and `bqrs` reads. It has CodeQL's extension, and a format of its own. */
import { readFileSync } from "node:fs";
import type { Cell, ResultSet } from "../../ql/results.ts";
import { inputError } from "../../support/diagnostic.ts";

const FORMAT = "quern-results";
const VERSION = 1;

export interface SavedResults {
  /** The source root of the database, if there was one. */
  readonly root?: string;
  readonly sets: readonly ResultSet[];
}

/** JSON has no infinities, NaN or negative zero, so floats travel as text. */
function mapFloats({ root, sets }: SavedResults, convert: (cell: Cell) => Cell): SavedResults {
  const converted = sets.map((set) => ({
    ...set,
    rows: set.rows.map((row) =>
      row.map((cell, column) => (set.columns[column].kind === "float" ? convert(cell) : cell)),
    ),
  }));
  return { root, sets: converted };
}

export function resultsText(results: SavedResults): string {
  const portable = mapFloats(results, (cell) => (Object.is(cell, -0) ? "-0" : String(cell)));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...portable })}\n`;
}

export function readResults(path: string): SavedResults {
  const text = readFileSync(path, "utf8");
  const hint = "write one with `quern query run --output`; the binary format of CodeQL's files is private";
  if (!text.startsWith(`{"format":"${FORMAT}"`))
    throw inputError(`${path} is not a file of Quern's results`, { hint });
  let saved: SavedResults & { version: number };
  try {
    saved = JSON.parse(text);
  } catch {
    throw inputError(`${path} is damaged`, { hint: "run the query again" });
  }
  if (saved.version > VERSION)
    throw inputError(`${path} was written by a later version of Quern`, { hint: "update Quern" });
  return mapFloats(saved, Number);
}
