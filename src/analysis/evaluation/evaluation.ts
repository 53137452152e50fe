/** Runs compiled queries on a database. */

import { EvaluationStopped, Evaluator, type Limits } from "../../engine/index.ts";
import type { Input } from "../../engine/program.ts";
import { checkRows, type Extension, modelTable } from "../../packs/light.ts";
import { runQuery } from "../../ql/decode.ts";
import { type CompiledQuery, queryRoots } from "../../ql/query.ts";
import type { ResultSet } from "../../ql/results.ts";
import type { Database } from "../../store/database.ts";
import { emptyTable } from "../../store/table-builder.ts";
import { type Table, ValuePool, type ValueType } from "../../store/values.ts";
import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import { keepingTo } from "../../support/limits.ts";
import { counted } from "../../support/words.ts";
import { interruptedAfter } from "./interrupt.ts";
import type { PredicateCache } from "./predicate-cache.ts";

/** Supplies the rows of an `external` predicate. */
export type ExternalRows = (types: readonly ValueType[], values: ValuePool) => Table;

/** What evaluation needs of a database. */
export type Tables = Pick<Database, "language" | "schema" | "values" | "table">;

export interface EvaluationInputs {
  readonly database?: Tables;
  readonly memory?: PredicateCache;
  readonly extensions?: readonly Extension[];
  readonly externals?: ReadonlyMap<string, ExternalRows>;
  readonly limits?: Limits;
}

const NAMED_TABLES = 8;
const GRACE_MILLISECONDS = 500;
/** What V8 says when a map, an array, a string or a buffer can grow no more. */
const EXHAUSTED = /maximum size exceeded|invalid (typed )?(array|string) length|allocation failed/i;

/** Queries that share their inputs, and so the work that they have in common. */
export class Evaluation {
  evaluator: Evaluator;
  private readonly newEvaluator: () => Evaluator;
  readonly values: ValuePool;
  private readonly inputs: EvaluationInputs;
  private memory: PredicateCache | undefined;
  private readonly restoreValues: () => void;
  private readonly hopeless = new Map<string, EvaluationStopped>();
  /** Those of the evaluators before this one. */
  private readonly earlierWarnings: Diagnostic[] = [];
  private readonly absentTables = new Set<string>();

  constructor(queries: readonly CompiledQuery[], inputs: EvaluationInputs) {
    this.inputs = inputs;
    this.values = inputs.database?.values ?? new ValuePool();
    this.restoreValues = this.values.checkpoint();
    const load = (input: Input, types: readonly ValueType[]): Table => this.load(input, types);
    this.newEvaluator = (): Evaluator =>
      new Evaluator(
        { values: this.values, load, memory: this.memory, hopeless: this.hopeless },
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
    return this.interpret(query, (sets) => sets);
  }

  /** Runs a query, and then `read` on its results, within the same limits. Others can be run after one has thrown. */
  interpret<T>(query: CompiledQuery, read: (sets: ResultSet[]) => T): T {
    const missing = query.inputs.find(
      ({ origin, name }) => origin === "external" && !this.inputs.externals?.has(name),
    );
    if (missing !== undefined) {
      throw inputError(`${missing.file}: nothing supplies the external predicate \`${missing.name}\``, {
        hint: `add --external ${missing.name}=FILE.csv`,
      });
    }
    const { evaluator } = this;
    const { budget } = evaluator;
    let wasInterrupted = false;
    evaluator.beginQuery();
    try {
      // The engine minds the time between batches. Only V8 can stop a regular expression that runs away within one.
      return keepingTo(budget, () =>
        interruptedAfter(
          budget.timeLimit + GRACE_MILLISECONDS,
          () => read(runQuery(query, evaluator, this.values)),
          () => {
            wasInterrupted = true;
            return budget.stopped("time");
          },
        ),
      );
    } catch (thrown) {
      const error =
        thrown instanceof RangeError && EXHAUSTED.test(thrown.message) ? budget.stopped("memory") : thrown;
      if (!(error instanceof EvaluationStopped) || [...this.hopeless.values()].includes(error)) throw error;
      for (const { hash } of error.evidence.culprits) this.hopeless.set(hash, error);
      if (wasInterrupted || error.resource !== "time") this.startAfresh();
      throw error;
    }
  }

  close(): void {
    this.evaluator.close();
    this.memory?.save(this.evaluator.budget);
  }

  warnings(): Diagnostic[] {
    return [...this.earlierWarnings, ...this.evaluator.warnings, ...this.absences()];
  }

  /** The evaluator was stopped at no known point, so nothing that it holds can be trusted, and its memory is needed. */
  private startAfresh(): void {
    this.earlierWarnings.push(...this.evaluator.warnings);
    this.evaluator.close();
    this.memory = undefined;
    this.restoreValues();
    this.evaluator = this.newEvaluator();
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
