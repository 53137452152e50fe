/** Finds rows that break the promises of their schema. */
import { memoised } from "../support/collections.ts";
import { counted } from "../support/words.ts";
import type { Database } from "./database.ts";
import type { EntityType, TableSchema } from "./schema.ts";
import type { Table } from "./values.ts";

/** One line for each column with dangling references, and for each key that does not identify its rows. */
export function inconsistencies(database: Database): string[] {
  const { schema, values } = database;
  const tables = new Map<string, Table>();
  const extents = new Map<string, Set<number>>();
  const rowsOf = (name: string): Table => memoised(tables, name, () => database.table(name));

  function extentOf(name: string): Set<number> {
    if (extents.has(name)) return extents.get(name) as Set<number>;
    const extent = new Set<number>();
    extents.set(name, extent);
    const { sources, subtypes } = schema.types.get(name) as EntityType;
    for (const { table, column, only } of sources) {
      const { size, columns } = rowsOf(table.name);
      for (let row = 0; row < size; row++) {
        if (only === undefined || columns[only.column][row] === only.value) extent.add(columns[column][row]);
      }
    }
    if (sources.length === 0)
      for (const subtype of subtypes) for (const id of extentOf(subtype)) extent.add(id);
    return extent;
  }

  function show({ name, columns }: TableSchema, row: number): string {
    const cells = columns.map(({ type }, column) => {
      const value = values.decode(type, rowsOf(name).columns[column][row]);
      return type === "entity" ? `#${value}` : type === "string" ? JSON.stringify(value) : String(value);
    });
    return `${name}(${cells.join(", ")})`;
  }

  function dangling(table: TableSchema): string[] {
    const { size, columns } = rowsOf(table.name);
    return table.columns.flatMap(({ name, entityType, defines }, column) => {
      if (entityType === undefined || defines || size === 0) return [];
      const extent = extentOf(entityType);
      const strays: number[] = [];
      for (let row = 0; row < size; row++) if (!extent.has(columns[column][row])) strays.push(row);
      if (strays.length === 0) return [];
      return `${table.name}.${name}: no ${entityType} for ${counted(strays.length, "row")}, such as ${show(table, strays[0])}`;
    });
  }

  function brokenKeys(table: TableSchema): string[] {
    const { size, columns } = rowsOf(table.name);
    return table.keys.flatMap((key) => {
      const firsts = new Map<string, number>();
      for (let row = 0; row < size; row++) {
        const first = memoised(firsts, key.map((column) => columns[column][row]).join(), () => row);
        if (columns.every((codes) => codes[first] === codes[row])) continue;
        const names = key.map((column) => table.columns[column].name).join(", ");
        return `${table.name}: the key (${names}) is the same in ${show(table, first)} and ${show(table, row)}`;
      }
      return [];
    });
  }

  return [...schema.tables.values()].flatMap((table) => [...dangling(table), ...brokenKeys(table)]);
}
