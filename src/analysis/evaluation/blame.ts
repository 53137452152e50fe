/** Finds the files that fed a query which passed a limit, and makes a database without them. */
import { TableBuilder } from "../../store/table-builder.ts";
import type { Table } from "../../store/values.ts";
import { memoised } from "../../support/collections.ts";
import type { Tables } from "./evaluation.ts";

/** Extraction gives a file's entities consecutive ids, from its own. Those that linking adds come after all files. */
export interface FileExtent {
  readonly path: string;
  readonly first: number;
  readonly last: number;
}

/** The heaviest files are blamed until they have this share of the weight. */
const BLAMED_SHARE = 0.85;
/** A file that is this light beside the heaviest is not blamed, even to make up that share. */
const NEGLIGIBLE = 1 / 20;

/** In the order of their ids. A database from another extractor has its ids in no such order, and gives none. */
export function fileExtents({ language, table, values }: Tables): FileExtent[] {
  if (language === undefined) return [];
  const column = (name: string, index: number): Int32Array => {
    const { columns, size } = table(name);
    return columns[index].subarray(0, size);
  };
  const [ids, names, folders] = [column("files", 0), column("files", 1), new Set(column("folders", 0))];
  const end = column("locations_default", 0).reduce((most, id) => Math.max(most, id), 0);
  const files = Array.from(ids, (first, row) => ({ first, path: values.strings.values[names[row]] }));
  return files
    .sort((a, b) => a.first - b.first)
    .map((file, index) => {
      let last = index + 1 < files.length ? files[index + 1].first - 1 : Math.max(end, file.first);
      // A folder gets its id after the first file in it, and other files need it.
      while (folders.has(last)) last--;
      return { ...file, last };
    });
}

function extentOf(extents: readonly FileExtent[], entity: number): FileExtent | undefined {
  let [low, high] = [0, extents.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (entity < extents[middle].first) high = middle - 1;
    else if (entity > extents[middle].last) low = middle + 1;
    else return extents[middle];
  }
  return undefined;
}

/**
 * The files that most of the sampled entities belong to, heaviest first. Size counts too: where each request of a small
 * application is paired with each call of a large library, both fill as many cells, and it is the library that should go.
 */
export function blamedFiles(entities: readonly number[], extents: readonly FileExtent[]): FileExtent[] {
  const weights = new Map<FileExtent, number>();
  for (const entity of entities) {
    const file = extentOf(extents, entity);
    if (file !== undefined)
      weights.set(file, (weights.get(file) ?? 0) + Math.sqrt(file.last - file.first + 1));
  }
  let left = BLAMED_SHARE * [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  const blamed: FileExtent[] = [];
  const ranked = [...weights].sort(([a, x], [b, y]) => y - x || a.first - b.first);
  for (const [file, weight] of ranked) {
    if (left <= 0 || weight < NEGLIGIBLE * ranked[0][1]) break;
    left -= weight;
    blamed.push(file);
  }
  return blamed;
}

/** The database without any row that mentions an entity of these files. */
export function withoutFiles(database: Tables, files: readonly FileExtent[]): Tables {
  const extents = files.toSorted((a, b) => a.first - b.first);
  const tables = new Map<string, Table>();

  function filtered(name: string): Table {
    const { columns, size } = database.table(name);
    const types = database.schema.tables.get(name)?.columns ?? [];
    const entityColumns = columns.filter((_, index) => types[index].type === "entity");
    const kept = new TableBuilder(columns.length);
    for (let row = 0; row < size; row++) {
      if (entityColumns.some((column) => extentOf(extents, column[row]) !== undefined)) continue;
      const place = kept.extend(1);
      for (let index = 0; index < columns.length; index++) kept.columns[index][place] = columns[index][row];
    }
    return kept;
  }

  return { ...database, table: (name) => memoised(tables, name, () => filtered(name)) };
}
