/** The operators for a chosen task, and the plans within plans that nested tasks need. */
import type { Mode } from "../builtins/builtin.ts";
import { Fork } from "../operators/wiring.ts";
import { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { aggregateStep } from "./aggregate-step.ts";
import type { Choice } from "./choose.ts";
import { HARMLESS, modeOf } from "./cost.ts";
import { memoised } from "./memoised.ts";
import { atomStep, builtinStep, closureStep, constructStep, equalStep, lookupStep } from "./simple-steps.ts";
import type { Step } from "./step.ts";
import {
  addVariables,
  allBound,
  type BuiltinTask,
  boundPositions,
  type NotTask,
  type OrTask,
  type Task,
} from "./task.ts";

/** From this fan-out on, remembering answers costs little beside finding them. */
const WORTH_SHARING = 16;

export function planStep(step: Step, { task, cost, distribute }: Choice): Sink {
  const keyed = cost > HARMLESS ? computedKeys(step, task) : undefined;
  if (keyed !== undefined) {
    step.covers(keyed);
    return tabulatedStep(step, keyed);
  }
  const apart = cost > HARMLESS && task.kind !== "construct" ? independentPart(step, task, cost) : undefined;
  step.covers(apart ?? [task]);
  if (apart !== undefined) return subqueryStep(step, apart);
  switch (task.kind) {
    case "atom":
      return atomStep(step, task.relation, task.terms);
    case "closure":
      return closureStep(step, task);
    case "equal":
      return equalStep(step, task, false);
    case "construct":
      return constructStep(step, task);
    case "builtin":
      return computeStep(step, task);
    case "or":
      return distribute ? distributedStep(step, task) : factoredStep(step, task);
    case "not":
      return negationStep(step, task);
    case "aggregate":
      return aggregateStep(step, task);
  }
}

/**
 * The tasks that unbound variables tie to `first`, if they are better solved apart from the rows in hand:
 * when all that is asked is whether they have a solution, when they do not depend on those rows at all, or when
 * they are costly and depend on only some columns, so that many rows may share one answer.
 */
function independentPart({ position, layout }: Step, first: Task, cost: number): Task[] | undefined {
  const part = [first];
  const variables = [...first.free];
  const isTied = (task: Task): boolean =>
    task.free.some((variable) => variables.includes(variable) && !layout.includes(variable));
  for (let size = 0; size < part.length; ) {
    size = part.length;
    for (const task of position.tasks) {
      if (part.includes(task) || !isTied(task)) continue;
      part.push(task);
      addVariables(variables, task.free);
    }
  }
  const keys = variables.filter((variable) => layout.includes(variable));
  const isEverything = part.length === position.tasks.length && keys.length === layout.length;
  if (isEverything || (part.length === 1 && first.kind === "atom")) return undefined;
  const isTest = !variables.some(
    (variable) => !keys.includes(variable) && position.target.terms.includes(variable),
  );
  const isShared =
    keys.length < layout.length &&
    cost > WORTH_SHARING &&
    part.filter(({ kind }) => kind === "atom").length > 1 &&
    part.every(({ kind }) => kind !== "construct");
  return isTest || isShared || (keys.length === 0 && layout.length > 0) ? part : undefined;
}

/**
 * A relation that shares no variable with the rows in hand, and the functions that lead from it to one, if any do.
 * Working these out once makes a join of what would be a product.
 */
function computedKeys({ position, layout }: Step, first: Task): Task[] | undefined {
  const isShared = (variable: number): boolean => layout.includes(variable);
  if (first.kind !== "atom" || layout.length === 0 || first.free.some(isShared)) return undefined;
  const part: Task[] = [first];
  const known = [...first.free];
  const isFunction = (task: Task): boolean =>
    task.kind === "equal" || (task.kind === "builtin" && modeOf(task, known)?.kind === "function");
  while (!known.some(isShared)) {
    const next = position.tasks.find(
      (task) =>
        !part.includes(task) && task.free.some((variable) => known.includes(variable)) && isFunction(task),
    );
    if (next === undefined) return undefined;
    part.push(next);
    addVariables(known, next.free);
  }
  return part;
}

/** Solves tasks once, without the rows in hand, and joins those with the solutions. */
function tabulatedStep(step: Step, tasks: readonly Task[]): Sink {
  const terms = freeVariables(tasks).filter(
    (variable) => step.isLive(variable) || step.layout.includes(variable),
  );
  const answers = new Relation(terms.length);
  const solver = step.subplan(tasks, [], { terms, sink: answers });
  return memoised(step, [], tasks, answers, solver, atomStep(step, answers, terms));
}

function freeVariables(tasks: readonly Task[]): number[] {
  return tasks.reduce((variables: number[], task) => addVariables(variables, task.free), []);
}

/** Solves tasks once for each distinct binding of the variables that they use. */
function subqueryStep(step: Step, tasks: readonly Task[], negated = false): Sink {
  const variables = freeVariables(tasks);
  const keys = variables.filter((variable) => step.layout.includes(variable));
  const terms = addVariables([...keys], negated ? [] : variables.filter(step.isLive));
  const answers = new Relation(terms.length);
  const solver = step.subplan(tasks, keys, { terms, sink: answers });
  const lookup = negated
    ? lookupStep(step, answers, terms, boundPositions(terms, keys), true)
    : atomStep(step, answers, terms);
  return memoised(step, keys, tasks, answers, solver, lookup);
}

function computeStep(step: Step, task: BuiltinTask): Sink {
  const mode = modeOf(task, step.layout) as Mode;
  // Rows that are distinct, and hold nothing but the built-in's terms, gain nothing from being remembered.
  const isNew = step.layout.every((variable) => task.free.includes(variable)) && !step.position.repeats;
  return mode.costly && !isNew ? subqueryStep(step, [task]) : builtinStep(step, task, mode, false);
}

function negationStep(step: Step, { body }: NotTask): Sink {
  const [only] = body;
  const { layout } = step;
  if (body.length === 1 && only.kind === "atom") {
    const key = boundPositions(only.terms, layout);
    const open = only.terms.filter((_, position) => !key.includes(position));
    if (new Set(open).size === open.length) return lookupStep(step, only.relation, only.terms, key, true);
  }
  if (body.length === 1 && only.kind === "equal" && allBound(only.terms, layout))
    return equalStep(step, only, true);
  if (body.length === 1 && only.kind === "builtin") {
    const mode = modeOf(only, layout);
    if (mode?.kind === "test" && !mode.costly) return builtinStep(step, only, mode, true);
  }
  return subqueryStep(step, body, true);
}

/** Each branch binds all that the rest needs, so they can share one plan for it. */
function factoredStep(step: Step, { branches, free }: OrTask): Sink {
  const terms = addVariables([...step.layout], free).filter(step.isLive);
  const target = { terms, sink: step.next(terms, true) };
  return new Fork(branches.map((branch) => step.subplan(branch, step.layout, target)));
}

/** Only the branches that rows get through ever plan their copy of the rest. */
function distributedStep(step: Step, { branches }: OrTask): Sink {
  const { layout, target } = step.position;
  return new Fork(branches.map((branch) => step.subplan([...branch, ...step.rest], layout, target)));
}
