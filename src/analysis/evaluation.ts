/** Runs compiled queries on a database. */
import { Evaluator, type Limits } from "../engine/index.ts";
import type { Input } from "../engine/program.ts";
import { checkRows, type Extension, modelTable } from "../packs/light.ts";
import { runQuery } from "../ql/decode.ts";
import { type CompiledQuery, queryRoots } from "../ql/query.ts";
import type { ResultSet } from "../ql/results.ts";
import type { Database } from "../store/database.ts";
import { emptyTable } from "../store/table-builder.ts";
import { type Table, ValuePool, type ValueType } from "../store/values.ts";
import { type Diagnostic, inputError } from "../support/diagnostic.ts";
import { counted } from "../support/words.ts";

/** Supplies the rows of an `external` predicate. */
export type ExternalRows = (types: readonly ValueType[], values: ValuePool) => Table;

export interface EvaluationInputs {
  readonly database?: Database;
  readonly extensions?: readonly Extension[];
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly limits?: Limits;
}

const NAMED_TABLES = 8;

/** Queries that share their inputs, and so the work that they have in common. */
export class Evaluation {
  readonly evaluator: Evaluator;
  readonly values: ValuePool;
  private readonly inputs: EvaluationInputs;
  private readonly absentTables = new Set<string>();

  constructor(queries: readonly CompiledQuery[], inputs: EvaluationInputs) {
    this.inputs = inputs;
    this.values = inputs.database?.values ?? new ValuePool();
    const load = (input: Input, types: readonly ValueType[]): Table => this.load(input, types);
    this.evaluator = new Evaluator({ values: this.values, load }, queries.flatMap(queryRoots), inputs.limits);
    // Whether a query gets as far as reading a bad row depends on the code, so all are checked first.
    const extensibles = new Map(queries.flatMap((query) => query.inputs).map((input) => [input.name, input]));
    for (const { origin, name, columns } of extensibles.values()) {
      const types = columns.map(({ type }) => type).filter((type) => type !== "entity");
      if (origin === "extensible")
        checkRows(inputs.extensions?.filter(({ predicate }) => predicate === name) ?? [], types);
    }
  }

  run(query: CompiledQuery): ResultSet[] {
    const missing = query.inputs.find(
      ({ origin, name }) => origin === "external" && !this.inputs.externals?.has(name),
    );
    if (missing !== undefined) {
      throw inputError(`${missing.file}: nothing supplies the external predicate \`${missing.name}\``, {
        hint: `add --external ${missing.name}=FILE.csv`,
      });
    }
    return runQuery(query, this.evaluator, this.values);
  }

  /** One warning for all the tables that were read so far, and that the database lacks. */
  warnings(): Diagnostic[] {
    const names = [...this.absentTables].sort();
    if (names.length === 0) return [];
    const listed = [...names.slice(0, NAMED_TABLES), ...(names.length > NAMED_TABLES ? ["..."] : [])].join(
      ", ",
    );
    const lack =
      this.inputs.database === undefined
        ? "without a database, there are no rows in"
        : "the database lacks, and so has no rows in,";
    return [{ severity: "warning", message: `${lack} ${counted(names.length, "table")}: ${listed}` }];
  }

  private load({ origin, name }: Input, types: readonly ValueType[]): Table {
    const { database, extensions = [], externals } = this.inputs;
    if (origin === "extensible") return modelTable(extensions, name, types, this.values);
    if (origin === "external") return externals?.get(name)?.(types, this.values) ?? emptyTable(types.length);
    const stored = database?.schema.tables.get(name)?.columns.map(({ type }) => type);
    if (database === undefined || stored === undefined) {
      this.absentTables.add(name);
      return emptyTable(types.length);
    }
    if (stored.join() === types.join()) return database.table(name);
    throw inputError(
      `the query reads the table ${name} as (${types.join(", ")}), but the database has (${stored.join(", ")})`,
      {
        hint: "run `quern database upgrade`, or use a version of the pack that fits the database",
      },
    );
  }
}
