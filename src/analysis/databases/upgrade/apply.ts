/** Applies one upgrade or downgrade script, in memory. */
import { join } from "node:path";
import { FIRST_CONSTRUCTED_ENTITY } from "../../../engine/index.ts";
import type { Packs } from "../../../packs/index.ts";
import { isFile } from "../../../packs/paths.ts";
import { Compiler } from "../../../ql/compile.ts";
import type { Database } from "../../../store/database.ts";
import { parseDbscheme } from "../../../store/dbscheme.ts";
import type { TableSchema } from "../../../store/schema.ts";
import { emptyTable } from "../../../store/table-builder.ts";
import type { Table, ValueType } from "../../../store/values.ts";
import { memoised } from "../../../support/collections.ts";
import { inputError } from "../../../support/diagnostic.ts";
import { readSource } from "../../../support/files.ts";
import type { Span } from "../../../support/source.ts";
import { Evaluation } from "../../evaluation/evaluation.ts";
import type { UpgradeScript } from "./scripts.ts";

interface Rows {
  readonly table: Table;
  readonly types: readonly ValueType[];
}

const STEP = /^[ \t]*(\w+)\.rel[ \t]*[:=]((?:.*\\\r?\n)*.*)/gm;

export function applyScript(old: Database, { folder, newScheme }: UpgradeScript, packs: Packs): Database {
  const source = readSource(join(folder, "upgrade.properties"));
  const schema = parseDbscheme(readSource(newScheme));
  const upgrade = new Upgrade(old, folder, packs);
  const steps = new Map(
    [...source.text.matchAll(STEP)].map((match) => {
      const span = { source, start: match.index, end: match.index + match[0].length };
      return [match[1], { action: match[2].replace(/\\\r?\n/g, " ").trim(), span }];
    }),
  );
  const tables = new Map<string, Table>();
  for (const { name, columns } of schema.tables.values()) {
    const step = steps.get(name);
    const made =
      step === undefined
        ? upgrade.stored(old.schema.tables.get(name))
        : upgrade.perform(step.action, step.span);
    const wanted = columns.map(({ type }) => type);
    if (made !== undefined && made.types.join() !== wanted.join()) {
      const message = `the new table ${name} is (${wanted.join(", ")}), but its rows are (${made.types.join(", ")})`;
      throw inputError(step ? message : `${source.path}: ${message}`, {
        span: step?.span,
        hint: step ? undefined : `add a line for ${name}.rel`,
      });
    }
    tables.set(name, made?.table ?? emptyTable(columns.length));
  }
  return { ...old, schema, table: (name) => tables.get(name) as Table };
}

class Upgrade {
  private readonly old: Database;
  private readonly folder: string;
  private readonly packs: Packs;
  private readonly results = new Map<string, Map<string, Rows>>();
  private lastId: number | undefined;

  constructor(old: Database, folder: string, packs: Packs) {
    this.old = old;
    this.folder = folder;
    this.packs = packs;
  }

  stored(table: TableSchema | undefined): Rows | undefined {
    return table && { table: this.old.table(table.name), types: table.columns.map(({ type }) => type) };
  }

  perform(action: string, span: Span): Rows | undefined {
    if (action === "delete") return undefined;
    const reorder = /^reorder\s+(\w+)(?:\.rel)?\s*\(([^)]*)\)(.*)$/.exec(action);
    if (reorder !== null) return this.reorder(reorder[1], reorder[2], reorder[3], span);
    const [, query, predicate] = /^run\s+(\S+)\.qlo?(?:\s+(\w+))?$/.exec(action) ?? [];
    if (query === undefined)
      throw inputError("this is not a step of an upgrade", {
        span,
        hint: "write `delete`, `reorder old.rel (columns) order` or `run query.qlo`",
      });
    const path = join(this.folder, `${query}.ql`);
    if (!isFile(path)) throw inputError(`there is no query ${path}`, { span });
    const sets = memoised(this.results, path, () => this.run(path));
    const rows =
      predicate === undefined
        ? (sets.get("#select") ?? (sets.size === 1 ? [...sets.values()][0] : undefined))
        : sets.get(predicate);
    if (rows === undefined)
      throw inputError(
        `${query}.ql has no ${predicate ? `query predicate \`${predicate}\`` : "select clause"}`,
        { span },
      );
    return rows;
  }

  private reorder(name: string, declared: string, order: string, span: Span): Rows {
    const rows = this.stored(this.old.schema.tables.get(name));
    const names = declared.split(",").map((column) => column.trim().split(/\s+/).at(-1));
    if (rows?.types.length !== names.length)
      throw inputError(`the old dbscheme has no table ${name} of ${names.length} columns`, { span });
    const picks = order
      .trim()
      .split(/\s+/)
      .map((column) => names.indexOf(column));
    if (picks.includes(-1))
      throw inputError("the new order names a column that is not in the list", { span });
    return {
      table: { size: rows.table.size, columns: picks.map((pick) => rows.table.columns[pick]) },
      types: picks.map((pick) => rows.types[pick]),
    };
  }

  private run(path: string): Map<string, Rows> {
    const { old, packs } = this;
    const library = packs.libraryPath(path);
    const query = new Compiler({
      schema: old.schema,
      resolveImport: (segments, importer) => packs.resolveImport(library, segments, importer),
      read: readSource,
      isTrusted: () => false,
    }).compileRows(path);
    const { evaluator } = new Evaluation([query], { database: old });
    // The entities that the query makes become the database's own.
    const fresh = new Map<number, number>();
    const settle = (id: number): number =>
      id < FIRST_CONSTRUCTED_ENTITY ? id : memoised(fresh, id, () => this.newId());
    return new Map(
      query.outputs.map(({ name, rows }) => {
        const { size, columns } = evaluator.evaluate(rows);
        const copied = columns.map((codes, column) =>
          codes.slice(0, size).map((code) => (rows.types[column] === "entity" ? settle(code) : code)),
        );
        return [name, { table: { size, columns: copied }, types: rows.types }];
      }),
    );
  }

  private newId(): number {
    if (this.lastId === undefined) {
      let highest = 0;
      for (const { name, columns } of this.old.schema.tables.values()) {
        const table = this.old.table(name);
        for (const codes of table.columns.filter((_, column) => columns[column].type === "entity")) {
          for (let row = 0; row < table.size; row++) highest = Math.max(highest, codes[row]);
        }
      }
      this.lastId = highest;
    }
    return ++this.lastId;
  }
}
