/**
 * Refuses a query whose library was written for other tables than the database has. GitHub's library for Python would
 * find none of its tables in one of Quern's databases, and so report that the code is clean.
 */
import { decodeCode } from "../../engine/compiled.ts";
import { describePack } from "../../packs/manifest.ts";
import { type CompiledQuery, reachablePredicates } from "../../ql/query.ts";
import type { Database } from "../../store/database.ts";
import type { Schema } from "../../store/schema.ts";
import type { ValueType } from "../../store/values.ts";
import { inputError } from "../../support/diagnostic.ts";
import type { Library } from "./libraries.ts";

const NAMED_TABLES = 3;

/** `query` is only its path if its library did not compile. Otherwise it may run if it reads only tables that both have. */
export function checkSchemaFit(
  { path, schema }: Pick<Library, "path" | "schema">,
  query: CompiledQuery | string,
  database: Pick<Database, "language" | "schema">,
): void {
  if (schema === undefined || areVersionsOfOne(schema, database.schema)) return;
  // GitHub's pack for Actions has the schema of JavaScript, and needs only its tables of YAML, which Quern fills.
  if (database.language === "actions" && path.language === "actions") return;
  const foreign = path.packs.find(({ dbscheme }) => dbscheme !== undefined);
  // Where neither side is Quern's, the user knows best, and a table that is missing gets a warning.
  if (foreign !== undefined && database.language === undefined) return;
  const library = foreign ?? path.packs.find(({ builtIn, extractor }) => builtIn && extractor);
  if (foreign === undefined && typeof query === "string") return;
  const missing = typeof query === "string" ? undefined : missingTables(query, database.schema);
  if (library === undefined || missing?.length === 0) return;

  const file = typeof query === "string" ? query : query.path;
  const lack = database.language === undefined ? "the database lacks" : "Quern's front end does not write";
  const examples = missing === undefined ? "" : `, such as ${missing.slice(0, NAMED_TABLES).join(", ")}`;
  const message = `${file} cannot run on this database: its library ${describePack(library)} reads tables that ${lack}${examples}`;
  const hint =
    foreign === undefined
      ? `use a library whose \`dbscheme\` is the database's, naming its folder with --additional-packs, or make the database with \`quern database create --language ${path.language}\``
      : `to use Quern's library, make the pack depend on quern/${database.language}-all, or keep ${foreign.root} off the search path and out of the workspace. To use this one, make a database from its own extractor's TRAP files with \`quern dataset import\``;
  throw inputError(message, { hint });
}

/** Unrelated schemas share only a few tables, such as `files` and `locations_default`. */
function areVersionsOfOne(a: Schema, b: Schema): boolean {
  const [smaller, larger] = a.tables.size < b.tables.size ? [a, b] : [b, a];
  const shared = [...smaller.tables.values()].filter(({ name, columns }) =>
    hasTable(
      larger,
      name,
      columns.map(({ type }) => type),
    ),
  );
  return 2 * shared.length >= smaller.tables.size;
}

function missingTables(query: CompiledQuery, schema: Schema): string[] {
  const names = [...reachablePredicates([query])].flatMap(({ inputs, code, types }) => {
    const read = inputs.length === 0 ? decodeCode(code) : undefined;
    return read?.kind === "input" && read.origin === "table" && !hasTable(schema, read.name, types)
      ? read.name
      : [];
  });
  return [...new Set(names)].sort();
}

function hasTable(schema: Schema, name: string, types: readonly ValueType[]): boolean {
  return (
    schema.tables
      .get(name)
      ?.columns.map(({ type }) => type)
      .join() === types.join()
  );
}
