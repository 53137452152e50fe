/** Quern's API. Whatever is not exported here is internal, and may change. */

import { availableParallelism } from "node:os";
import { runQueryFile } from "./analysis/authoring/run-query.ts";
import { createDatabaseAt } from "./analysis/databases/create.ts";
import type { ExternalRows } from "./analysis/evaluation/evaluation.ts";
import { Libraries } from "./analysis/queries/libraries.ts";
import { scanPaths } from "./analysis/scan.ts";
import type { Limits } from "./engine/index.ts";
import { existingPath } from "./extract/select.ts";
import { Packs } from "./packs/index.ts";
import type { Cell } from "./ql/results.ts";
import type { Findings } from "./report/formats/findings.ts";
import { toFindings } from "./report/formats/json.ts";
import { reasonNotToPass } from "./report/gaps.ts";
import { openDatabase as open } from "./store/open.ts";
import { tableOfRows } from "./store/table-builder.ts";
import type { Table } from "./store/values.ts";
import { inputError } from "./support/diagnostic.ts";
import { limitsFrom } from "./support/limits.ts";

export type { Cell, Entity, Location } from "./ql/results.ts";
export type { Findings, ReportedAlert, ReportedGap, ReportedRule } from "./report/formats/findings.ts";
/** What every function here throws for a fault in its input. Its message is what the command would print. */
export { QuernError } from "./support/diagnostic.ts";

export interface PackSearch {
  /** Folders in which to look for packs first. */
  readonly additionalPacks?: readonly string[];
}

export interface ModelOptions extends PackSearch {
  /** By name or folder. */
  readonly modelPacks?: readonly string[];
  readonly threatModels?: readonly string[];
}

/** Each is like the flag with the same name, and has its default. */
export interface ResourceOptions {
  /** The megabytes that the whole process may hold, with what the calling program holds itself. */
  readonly ram?: number;
  /** The seconds for each query and for reading each file, or zero for no limit. */
  readonly timeout?: number;
  readonly threads?: number;
}

function limitsOf({ ram, timeout, threads = availableParallelism() }: ResourceOptions): Limits {
  if (ram !== undefined && !(ram > 0 && Number.isFinite(ram)))
    throw inputError(`\`ram\` must be a number above zero, not ${ram}`);
  if (timeout !== undefined && !(timeout >= 0))
    throw inputError(`\`timeout\` must be zero or more, not ${timeout}`);
  if (!(Number.isInteger(threads) && threads > 0))
    throw inputError(`\`threads\` must be a whole number above zero, not ${threads}`);
  return { ...limitsFrom({ ram, timeout }), threads };
}

/** Each is like the flag of `quern scan` with the same name. */
export interface ScanOptions extends ModelOptions, ResourceOptions {
  readonly languages?: readonly string[];
  readonly suite?: "code-scanning" | "security-extended" | "security-and-quality" | "all";
  readonly queries?: readonly string[];
  readonly configFile?: string;
  readonly repositoryConfig?: boolean;
  readonly defaultExcludes?: boolean;
  readonly exclude?: readonly string[];
  readonly baseline?: string;
  /** Throw, where the command would exit with 2. Without it, look at `gaps`. */
  readonly strict?: boolean;
}

/** Gives what `quern scan --format json` prints. */
export async function scan(paths: string | readonly string[], options: ScanOptions = {}): Promise<Findings> {
  const report = await scanPaths([paths].flat(), { ...options, limits: limitsOf(options) });
  const refusal = options.strict ? reasonNotToPass(report, true) : undefined;
  if (refusal !== undefined) throw inputError(refusal.message, { hint: refusal.hint });
  return toFindings(report);
}

/** A database on disk. */
export interface Database {
  readonly path: string;
  /** Absent if its tables came from another extractor. */
  readonly language?: string;
  readonly sourceRoot: string;
}

export interface CreateOptions extends ResourceOptions {
  readonly sourceRoot: string;
  readonly language?: string;
  readonly overwrite?: boolean;
  readonly exclude?: readonly string[];
}

export async function createDatabase(path: string, options: CreateOptions): Promise<Database> {
  const { language, sourceRoot } = await createDatabaseAt(path, { ...options, limits: limitsOf(options) });
  return { path, language, sourceRoot };
}

export async function openDatabase(path: string): Promise<Database> {
  const { language, sourceRoot } = open(path);
  return { path, language, sourceRoot };
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly path?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Gives the errors and warnings of a `.ql` or `.qll` file, or of the rule with that id. */
export async function compileQuery(file: string, options: PackSearch = {}): Promise<Problem[]> {
  const packs = new Packs(options);
  const path = existingPath(packs.queryFile(file));
  const diagnostics = new Libraries(packs).of(path).compiler.check(path);
  return diagnostics.map(({ severity, message, span }) => ({
    severity,
    message,
    path: span?.source.path,
    ...span?.source.positionAt(span.start),
  }));
}

export interface QueryOptions extends ModelOptions, ResourceOptions {
  readonly database?: Database;
  /** The rows of each `external` predicate. */
  readonly externals?: Readonly<Record<string, readonly (readonly (string | number | boolean)[])[]>>;
}

/** The rows of a `select` clause, which is named `#select`, or of a query predicate. */
export interface ResultTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export async function runQuery(file: string, options: QueryOptions = {}): Promise<ResultTable[]> {
  const externals = Object.entries(options.externals ?? {}).map(([name, rows]): [string, ExternalRows] => [
    name,
    (types, values): Table => {
      const kinds = types.map((type) => (type === "string" || type === "boolean" ? type : "number")).join();
      const stray = rows.findIndex((row) => row.map((cell) => typeof cell).join() !== kinds);
      if (stray >= 0)
        throw inputError(
          `row ${stray + 1} of the external predicate \`${name}\` is not (${types.join(", ")})`,
        );
      return tableOfRows(rows, types, values);
    },
  ]);
  const database = options.database && open(options.database.path);
  const sets = runQueryFile(file, {
    ...options,
    limits: limitsOf(options),
    database,
    externals: new Map(externals),
  });
  return sets.map(({ name, columns, rows }) => ({
    name,
    columns: columns.map((column) => column.name),
    rows,
  }));
}
