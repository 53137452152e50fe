/** Runs compiled queries on a database. */
import { runInNewContext } from "node:vm";
import { Evaluator, type Limits } from "../../engine/index.ts";
import type { Input } from "../../engine/program.ts";
import { checkRows, type Extension, modelTable } from "../../packs/light.ts";
import { runQuery } from "../../ql/decode.ts";
import { type CompiledQuery, queryRoots } from "../../ql/query.ts";
import type { ResultSet } from "../../ql/results.ts";
import type { Database } from "../../store/database.ts";
import { emptyTable } from "../../store/table-builder.ts";
import { type Table, ValuePool, type ValueType } from "../../store/values.ts";
import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import { counted } from "../../support/words.ts";
import type { PredicateCache } from "./predicate-cache.ts";

/** Supplies the rows of an `external` predicate. */
export type ExternalRows = (types: readonly ValueType[], values: ValuePool) => Table;

/** What evaluation needs of a database. */
export type Tables = Pick<Database, "schema" | "values" | "table">;

export interface EvaluationInputs {
  readonly database?: Tables;
  readonly memory?: PredicateCache;
  readonly extensions?: readonly Extension[];
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly limits?: Limits;
}

const NAMED_TABLES = 8;
const GRACE_MILLISECONDS = 500;

/** Queries that share their inputs, and so the work that they have in common. */
export class Evaluation {
  evaluator: Evaluator;
  private readonly newEvaluator: () => Evaluator;
  readonly values: ValuePool;
  private readonly inputs: EvaluationInputs;
  private memory: PredicateCache | undefined;
  private readonly absentTables = new Set<string>();

  constructor(queries: readonly CompiledQuery[], inputs: EvaluationInputs) {
    this.inputs = inputs;
    this.values = inputs.database?.values ?? new ValuePool();
    const load = (input: Input, types: readonly ValueType[]): Table => this.load(input, types);
    this.newEvaluator = (): Evaluator =>
      new Evaluator(
        { values: this.values, load, memory: this.memory },
        queries.flatMap(queryRoots),
        inputs.limits,
      );
    this.memory = inputs.memory;
    this.evaluator = this.newEvaluator();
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
    const { timeLimit } = this.inputs.limits ?? {};
    const run = (): ResultSet[] => runQuery(query, this.evaluator, this.values);
    this.evaluator.budget.restartClock();
    if (timeLimit === undefined) return run();
    try {
      // The engine minds the time between batches. Only V8 can stop a regular expression that runs away within one.
      return runInNewContext("run()", { run }, { timeout: Math.ceil(timeLimit + GRACE_MILLISECONDS) });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      const timedOut = this.evaluator.budget.timedOut();
      // It was stopped at no known point, so nothing that it holds can be trusted.
      this.evaluator.close();
      this.memory = undefined;
      this.evaluator = this.newEvaluator();
      throw timedOut;
    }
  }

  close(): void {
    this.evaluator.close();
    this.memory?.save();
  }

  warnings(): Diagnostic[] {
    return [...this.evaluator.warnings, ...this.absences()];
  }

  /** One warning for all the tables that were read so far, and that the database lacks. */
  private absences(): Diagnostic[] {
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
