/** The operators for tasks that have no others inside them. */

import type { Mode } from "../builtins/builtin.ts";
import { builtinCondition, builtinSolver, outputsOf } from "../operators/compute.ts";
import { Expand, Extend, type Solver } from "../operators/expand.ts";
import { areEqual, type Condition, Filter } from "../operators/filter.ts";
import { INT_KERNELS } from "../operators/int-kernels.ts";
import { Join } from "../operators/join.ts";
import { Project } from "../operators/wiring.ts";
import { type Index, RowRange } from "../relations/lookup.ts";
import type { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { BATCH } from "../relations/vectors.ts";
import type { Step } from "./step.ts";
import {
  allBound,
  type BuiltinTask,
  boundPositions,
  type ClosureTask,
  type ConstructTask,
  type EqualTask,
  isBound,
  type Term,
} from "./task.ts";

/** Joins with a relation, or only tests it if nothing that it would bind is needed. */
export function atomStep(step: Step, relation: Relation, terms: readonly Term[]): Sink {
  const key = boundPositions(terms, step.layout);
  if (key.length === 0) {
    const all = new RowRange();
    if (relation.size > (step.context.scan?.size ?? 0)) step.context.scan = { size: relation.size, step };
    return joinStep(step, relation, terms, key, () => {
      all.to = relation.size;
      return all;
    });
  }
  const probed = narrowed(relation, key);
  return joinStep(step, relation, terms, probed, () => relation.indexOn(probed));
}

/** A key of one column whose rows are this few is used alone, and the other columns are then compared. */
const FEW_ROWS = 4;

/** An index on one column is quicker to build and to probe than one on several, and serves more rules. */
function narrowed(relation: Relation, key: readonly number[]): readonly number[] {
  if (key.length < 2 || !relation.complete || relation.size < BATCH) return key;
  const fanouts = key.map((column) => relation.fanoutOn([column]));
  return Math.min(...fanouts) <= FEW_ROWS ? [key[fanouts.indexOf(Math.min(...fanouts))]] : key;
}

/** `index` finds rows by the columns of `key`; the other columns are read. */
export function joinStep(
  step: Step,
  relation: Relation,
  terms: readonly Term[],
  key: readonly number[],
  index: () => Index,
): Sink {
  const columns = terms.map((_, column) => column).filter((column) => !key.includes(column));
  const variables = step.outputs(columns.map((column) => terms[column]));
  const made = variables.filter(step.isLive);
  if (made.length === 0) return lookupStep(step, relation, terms, key, false);
  const outputs = made.map((variable) => columns[variables.indexOf(variable)]);
  const keys = step.sources(key.map((column) => terms[column]));
  return new Join({ relation, index, keys, outputs }, step.outlet(made, made.length < variables.length));
}

export function lookupStep(
  step: Step,
  relation: Relation,
  terms: readonly Term[],
  key: readonly number[],
  negated: boolean,
): Sink {
  const condition: Condition =
    key.length === 0
      ? (_, count, marks): void => void marks.fill(relation.size, 0, count)
      : (keys, count, marks): void => relation.membershipOn(key).test(keys, count, marks);
  return new Filter(condition, step.sources(key.map((column) => terms[column])), negated, step.outlet());
}

export function equalStep(step: Step, { terms }: EqualTask, negated: boolean): Sink {
  if (allBound(terms, step.layout)) return new Filter(areEqual, step.sources(terms), negated, step.outlet());
  // The new variable is another name for a column, so nothing is copied.
  const [known, fresh] = isBound(terms[0], step.layout) ? terms : [terms[1], terms[0]];
  const layout = [...step.layout, fresh].filter(step.isLive);
  const sources = step.sources(layout.map((variable) => (variable === fresh ? known : variable)));
  return new Project(sources, step.next(layout, !step.isLive(known) && !step.isLive(fresh)));
}

export function builtinStep(step: Step, { builtin, terms }: BuiltinTask, mode: Mode, negated: boolean): Sink {
  const { values } = step.context.runtime;
  const inputs = mode.inputs.map((position) => terms[position]);
  const kernel = mode.inputs[1] === 1 ? INT_KERNELS[builtin.id] : undefined;
  if (mode.kind === "test") {
    return new Filter(
      kernel ?? builtinCondition(builtin, mode, values),
      step.sources(inputs),
      negated,
      step.outlet(),
    );
  }
  const outputs = outputsOf(builtin, mode).map((position) => terms[position]);
  if (kernel !== undefined)
    return new Extend(kernel, step.sources(inputs), step.outlet(step.outputs(outputs)));
  return expandStep(step, builtinSolver(builtin, mode, values), inputs, outputs);
}

export function constructStep(step: Step, { tag, origin, terms }: ConstructTask): Sink {
  const solver = step.context.runtime.constructors.solver(tag, terms.length - 1, origin);
  return expandStep(step, solver, terms.slice(0, -1), terms.slice(-1));
}

export function closureStep(step: Step, { closure, terms }: ClosureTask): Sink {
  const [from, to] = terms;
  const [forwards, backwards] = terms.map((term) => isBound(term, step.layout));
  if (forwards && backwards) return new Filter(closure.connects(), step.sources(terms), false, step.outlet());
  // A path with a free end exists just where a step does.
  if (from !== to && terms.some((term) => !isBound(term, step.layout) && !step.isLive(term))) {
    return atomStep(step, closure.steps, terms);
  }
  if (forwards) return expandStep(step, closure.reached("forwards"), [from], [to]);
  return backwards
    ? expandStep(step, closure.reached("backwards"), [to], [from])
    : expandStep(step, closure.pairs(), [], terms);
}

function expandStep(step: Step, solver: Solver, inputs: readonly Term[], outputs: readonly Term[]): Sink {
  const made = step.outputs(outputs);
  return new Expand(solver, step.sources(inputs), made.length, step.outlet(made, !made.every(step.isLive)));
}
