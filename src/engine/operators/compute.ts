/** Runs built-ins over batches: decodes their inputs, and encodes what they give. */
import type { Value, ValuePool, ValueType } from "../../store/values.ts";
import type { Builtin, FunctionMode, Mode, RelationMode, TestMode } from "../builtins/builtin.ts";
import type { Vectors } from "../relations/vectors.ts";
import type { Solver } from "./expand.ts";
import type { Condition } from "./filter.ts";

/** The positions that a mode solves for. */
export function outputsOf(builtin: Builtin, mode: Mode): number[] {
  return builtin.types.map((_, position) => position).filter((position) => !mode.inputs.includes(position));
}

/** Decodes a mode's inputs from one row at a time, into one array. */
export class Arguments {
  private readonly types: readonly ValueType[];
  private readonly pool: ValuePool;
  private readonly values: Value[];

  constructor(builtin: Builtin, mode: Mode, pool: ValuePool) {
    this.types = mode.inputs.map((position) => builtin.types[position]);
    this.pool = pool;
    this.values = this.types.map(() => "");
  }

  at(terms: Vectors, row: number): readonly Value[] {
    const { types, pool, values } = this;
    for (let index = 0; index < types.length; index++)
      values[index] = pool.decode(types[index], terms[index][row]);
    return values;
  }
}

export function builtinCondition(builtin: Builtin, mode: TestMode, pool: ValuePool): Condition {
  const inputs = new Arguments(builtin, mode, pool);
  return (terms, count, marks) => {
    for (let row = 0; row < count; row++) marks[row] = mode.holds(inputs.at(terms, row)) ? 1 : 0;
  };
}

export function builtinSolver(builtin: Builtin, mode: FunctionMode | RelationMode, pool: ValuePool): Solver {
  const inputs = new Arguments(builtin, mode, pool);
  const types = outputsOf(builtin, mode).map((position) => builtin.types[position]);
  if (mode.kind === "function") {
    return (terms, count, solutions) => {
      const [rows, results] = solutions.columns;
      for (let row = 0; row < count; row++) {
        const result = mode.apply(inputs.at(terms, row));
        if (result === undefined) continue;
        rows[solutions.row] = row;
        results[solutions.row] = pool.encode(types[0], result);
        solutions.next();
      }
    };
  }
  return (terms, count, solutions) => {
    const { columns } = solutions;
    let row = 0;
    const emit = (...outputs: Value[]): void => {
      columns[0][solutions.row] = row;
      for (let index = 0; index < types.length; index++) {
        columns[index + 1][solutions.row] = pool.encode(types[index], outputs[index]);
      }
      solutions.next();
    };
    for (; row < count; row++) mode.enumerate(inputs.at(terms, row), emit);
  };
}
