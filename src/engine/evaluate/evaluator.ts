import type { Table, Value, ValuePool, ValueType } from "../../store/values.ts";
import { runAlgorithm } from "../algorithms/index.ts";
import { type CompiledPredicate, decodeCode } from "../compiled.ts";
import { Constructors } from "../operators/construct.ts";
import { type Environment, makePlan } from "../plan/plan.ts";
import type { Contents, Preparing } from "../plan/prepare.ts";
import type { Input } from "../program.ts";
import { Reachability } from "../relations/reachability.ts";
import { Relation } from "../relations/relation.ts";
import { RowWriter } from "../relations/row-writer.ts";
import { scratch } from "../relations/vectors.ts";
import { runNested } from "../trampoline.ts";
import { Budget, type Limits } from "./budget.ts";
import { solve } from "./fixpoint.ts";
import { Lifetimes } from "./lifetimes.ts";

/** The rows that a program reads from outside. */
export interface Inputs {
  /** The pool in which the tables are coded. Evaluation adds to it. */
  readonly values: ValuePool;
  /** An absent input is an empty table. Rows may repeat. */
  load(input: Input, types: readonly ValueType[]): Table;
}

/** Computes predicates on demand, each at most once, and frees each when nothing is left to read it. */
export class Evaluator {
  private readonly inputs: Inputs;
  private readonly environment: Environment;
  private readonly lifetimes: Lifetimes;
  /** By hash, so that queries share the work that they have in common. */
  private readonly contents = new Map<string, Contents>();

  /** `wanted` lists the predicates that will be asked for. Asking for others, or twice, only costs time. */
  constructor(inputs: Inputs, wanted: readonly CompiledPredicate[], limits: Limits = {}) {
    this.inputs = inputs;
    this.lifetimes = new Lifetimes(wanted, (predicate) => this.contents.delete(predicate.hash));
    this.environment = {
      values: inputs.values,
      constructors: new Constructors(),
      budget: new Budget(limits),
      contentsOf: (predicate): Contents | undefined => this.contents.get(predicate.hash),
    };
  }

  /** How many rows have passed between the steps of plans: a measure of work that no machine changes. */
  get rowsProcessed(): number {
    return this.environment.budget.rows;
  }

  /** The distinct rows of a predicate, in no particular order. After an error, others can still be evaluated. */
  evaluate(root: CompiledPredicate): Table {
    const height = scratch.height;
    try {
      if (!this.contents.has(root.hash)) runNested(root, (predicate) => this.compute(predicate));
      return rowsOf(this.contents.get(root.hash) as Contents);
    } catch (error) {
      this.discardUnfinished();
      throw error;
    } finally {
      scratch.height = height;
      this.lifetimes.release([root]);
    }
  }

  private *compute(predicate: CompiledPredicate): Preparing<void> {
    const { component } = predicate;
    if (component === undefined) this.contents.set(predicate.hash, yield* this.computeAlone(predicate));
    else {
      const relations = component.map((member) => new Relation(member.types.length));
      for (const [index, member] of component.entries()) this.contents.set(member.hash, relations[index]);
      yield* solve(component, this.environment);
      for (const relation of relations) relation.seal();
    }
    this.record(predicate);
    this.lifetimes.computed(predicate);
  }

  private *computeAlone(predicate: CompiledPredicate): Preparing<Contents> {
    const { types, inputs } = predicate;
    const { budget } = this.environment;
    const code = decodeCode(predicate.code);
    switch (code.kind) {
      case "input":
        budget.enter(predicate);
        return Relation.distinct(this.inputs.load(code, types));
      case "rows":
        return tabulate(code.rows, types, this.inputs.values);
      case "rule": {
        const head = new Relation(types.length);
        const plan = yield* makePlan(
          { predicate, head, variables: code.variables, body: code.body },
          this.environment,
        );
        plan?.();
        return head.seal();
      }
      case "closure": {
        const steps = yield* this.read(inputs[0]);
        return steps instanceof Reachability ? steps : new Reachability(steps);
      }
      case "algorithm": {
        const tables: Table[] = [];
        for (const input of inputs) {
          const contents = yield* this.read(input);
          if (contents.size === 0 && tables.length === 0) return new Relation(types.length).seal();
          tables.push(rowsOf(contents));
        }
        budget.enter(predicate);
        return Relation.of(runAlgorithm(code.name, tables));
      }
    }
  }

  private record(predicate: CompiledPredicate): void {
    const { budget } = this.environment;
    if (budget.profiler === undefined) return;
    budget.enter(undefined);
    for (const member of predicate.component ?? [predicate]) {
      budget.profiler.finished(member, this.contents.get(member.hash)?.size ?? 0);
    }
  }

  private *read(predicate: CompiledPredicate): Preparing<Contents> {
    if (!this.contents.has(predicate.hash)) yield predicate;
    return this.contents.get(predicate.hash) as Contents;
  }

  private discardUnfinished(): void {
    for (const [hash, contents] of this.contents) {
      if (contents instanceof Relation && !contents.complete) this.contents.delete(hash);
    }
  }
}

function tabulate(
  rows: readonly (readonly Value[])[],
  types: readonly ValueType[],
  pool: ValuePool,
): Relation {
  const relation = new Relation(types.length);
  const writer = new RowWriter(types.length, relation);
  for (const row of rows) {
    for (let column = 0; column < types.length; column++) {
      writer.columns[column][writer.row] = pool.encode(types[column], row[column]);
    }
    writer.next();
  }
  writer.close();
  return relation.seal();
}

function rowsOf(contents: Contents): Table {
  return contents instanceof Reachability ? contents.materialise() : contents;
}
