/** Computes one predicate or recursive component: alone, or on all threads once it has shown itself to be heavy. */
import type { Table, Value, ValuePool, ValueType } from "../../store/values.ts";
import { runAlgorithm } from "../algorithms/index.ts";
import { type CompiledPredicate, decodeCode } from "../compiled.ts";
import { divide } from "../parallel/divide.ts";
import { isDivisible } from "../parallel/share.ts";
import { type Environment, makePlan } from "../plan/plan.ts";
import type { Contents, Preparing } from "../plan/prepare.ts";
import type { Input } from "../program.ts";
import { Gatherer } from "../relations/gatherer.ts";
import { Reachability } from "../relations/reachability.ts";
import { Relation } from "../relations/relation.ts";
import { RowWriter } from "../relations/row-writer.ts";
import { scratch } from "../relations/vectors.ts";
import { solve } from "./fixpoint.ts";

export interface Workplace extends Environment {
  readonly contents: Map<string, Contents>;
  /** Where the rows go of the rule that is running, unless it is recursive. */
  gatherer?: Gatherer;
  load(input: Input, types: readonly ValueType[]): Table;
}

/** Work is done again from its start when it is divided, and each thread indexes the inputs for itself. */
const LEAST_DIVIDED = 1 << 22;
const WORK_PER_INPUT_ROW = 32;

class WorthDividing extends Error {}

export function* computeUnit(predicate: CompiledPredicate, workplace: Workplace): Preparing<void> {
  const members = predicate.component ?? [predicate];
  const { budget, contents, values } = workplace;
  const height = scratch.height;
  try {
    yield* computeAlone(predicate, workplace, budget.threads > 1);
  } catch (error) {
    if (!(error instanceof WorthDividing)) throw error;
    scratch.height = height;
    budget.watch = undefined;
    workplace.gatherer = undefined;
    const inputs = new Map<string, Relation>();
    for (const input of outerInputs(members)) {
      const rows = yield* read(input, workplace);
      if (rows instanceof Relation) inputs.set(input.hash, rows);
    }
    budget.enter(predicate);
    const divided = outerInputs(members).every(({ hash }) => inputs.has(hash))
      ? divide(members, inputs, values, budget)
      : undefined;
    scratch.height = height;
    if (divided === undefined) yield* computeAlone(predicate, workplace, false);
    else for (const [index, { hash }] of members.entries()) contents.set(hash, divided[index]);
  }
}

function outerInputs(members: readonly CompiledPredicate[]): CompiledPredicate[] {
  return members.flatMap(({ inputs }) =>
    inputs.filter((input) => !members.some(({ hash }) => hash === input.hash)),
  );
}

/** Gives what to call with the work so far, and with what is expected in all. */
function dividingWhenHeavy(
  members: readonly CompiledPredicate[],
  { contentsOf }: Workplace,
): (done: number, expected: number) => void {
  let isPossible: boolean | undefined;
  return (done, expected) => {
    if (expected < LEAST_DIVIDED || done < LEAST_DIVIDED / 8 || isPossible === false) return;
    const inputs = [...new Set(outerInputs(members))].map(contentsOf);
    if (
      expected <
      LEAST_DIVIDED + WORK_PER_INPUT_ROW * inputs.reduce((sum, input) => sum + (input?.size ?? 0), 0)
    )
      return;
    isPossible = members.every(isDivisible) && !inputs.some((input) => input instanceof Reachability);
    if (isPossible) throw new WorthDividing();
  };
}

function* computeAlone(
  predicate: CompiledPredicate,
  workplace: Workplace,
  mayDivide: boolean,
): Preparing<void> {
  const { component, types, inputs } = predicate;
  const { budget, contents } = workplace;
  const weigh = mayDivide ? dividingWhenHeavy(component ?? [predicate], workplace) : undefined;
  if (component !== undefined) {
    const relations = component.map((member) => new Relation(member.types.length));
    for (const [index, member] of component.entries()) contents.set(member.hash, relations[index]);
    yield* solve(component, workplace, undefined, weigh);
    for (const relation of relations) relation.seal();
    return;
  }
  const finish = (result: Contents): void => void contents.set(predicate.hash, result);
  const code = decodeCode(predicate.code);
  switch (code.kind) {
    case "input":
      budget.enter(predicate);
      return finish(Relation.distinct(workplace.load(code, types)));
    case "rows":
      return finish(tabulate(code.rows, types, workplace.values));
    case "rule": {
      const head = new Gatherer(types.length);
      const plan = yield* makePlan(
        { predicate, head, variables: code.variables, body: code.body },
        workplace,
      );
      workplace.gatherer = head;
      plan?.run(weigh && ((done): void => weigh(done, done / plan.progress())));
      budget.enter(predicate);
      return finish(head.finish(plan?.givesDistinctRows ?? true));
    }
    case "closure": {
      const steps = yield* read(inputs[0], workplace);
      return finish(
        steps instanceof Reachability ? steps : new Reachability(Object.assign(steps, { isBorrowed: true })),
      );
    }
    case "algorithm": {
      const tables: Table[] = [];
      for (const input of inputs) {
        const rows = yield* read(input, workplace);
        if (rows.size === 0 && tables.length === 0) return finish(new Relation(types.length).seal());
        tables.push(rowsOf(rows));
      }
      budget.enter(predicate);
      return finish(Relation.of(runAlgorithm(code.name, tables, (work) => budget.spend(work))));
    }
  }
}

function* read(predicate: CompiledPredicate, { contents }: Workplace): Preparing<Contents> {
  if (!contents.has(predicate.hash)) yield predicate;
  return contents.get(predicate.hash) as Contents;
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

export function rowsOf(contents: Contents): Table {
  return contents instanceof Reachability ? contents.materialise() : contents;
}
