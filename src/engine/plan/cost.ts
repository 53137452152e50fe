/**
 * What a task would cost as the next step: the rows that it gives for each row that it takes, or `Infinity`
 * if it cannot run yet. Steps that add no rows get fixed costs, which put the cheapest of them first.
 */
import type { Mode } from "../builtins/builtin.ts";
import {
  type AggregateTask,
  type AtomTask,
  addVariables,
  allBound,
  type BuiltinTask,
  boundPositions,
  isBound,
  type Layout,
  type OrTask,
  type Task,
} from "./task.ts";

const EQUALITY = 0;
const LOOKUP = 0.1;
const CHEAP_TEST = 0.2;
const NEGATED_LOOKUP = 0.3;
const CHEAP_FUNCTION = 1.05;
const COSTLY_BUILTIN = 1.2;
/** No nested task costs less, so a simple one that does is taken without weighing them. */
export const NESTED_TEST = 1.3;
const SEARCH = 1.4;
/** Up to here a step is taken on trust; above, it may multiply the rows. */
export const HARMLESS = 1.5;
/** Entities are interned for good, so they are made only for rows that passed everything else. */
const CONSTRUCTION = 1e30;
/** A product is worse than its size says: it brings the rest of the rule no closer to being bound. */
const PRODUCT_PENALTY = 4;
/** The share of rows that a test is assumed to keep. */
export const SELECTIVITY = 0.5;

export function costOf(task: Task, layout: Layout): number {
  switch (task.kind) {
    case "equal":
      return isBound(task.terms[0], layout) || isBound(task.terms[1], layout) ? EQUALITY : Infinity;
    case "atom":
      return allBound(task.free, layout) ? LOOKUP : penalised(task, layout, fanoutOf(task, layout));
    case "closure": {
      if (allBound(task.free, layout)) return SEARCH;
      const [forwards, backwards] = task.terms.map((term) => isBound(term, layout));
      return penalised(task, layout, Math.max(SEARCH, task.closure.estimate(forwards, backwards)));
    }
    case "builtin":
      return builtinCost(task, layout);
    case "construct":
      return allBound(task.terms.slice(0, -1), layout) ? CONSTRUCTION : Infinity;
    case "not":
      if (!allBound(task.free, layout)) return Infinity;
      return task.body.length === 1 && costOf(task.body[0], layout) < 1 ? NEGATED_LOOKUP : NESTED_TEST;
    default: {
      if (allBound(task.kind === "or" ? task.free : task.group, layout)) return boundCost(task, layout);
      const { complete, peak } = forecast(task, layout);
      return complete ? penalised(task, layout, Math.max(SEARCH, peak)) : Infinity;
    }
  }
}

/** From this cost on, it is worth planning the branches of a disjunction apart. */
const DISTRIBUTION_THRESHOLD = 8;
/** From this one on, that is so even if the disjunction could run as it is, and is forecast to cost more. */
const FORECAST_TRUSTED = 1 << 10;

/** A disjunction with a branch that would do far better than the cheapest of `costs`. */
export function worthDistributing(
  tasks: readonly Task[],
  costs: readonly number[],
  layout: Layout,
): Task | undefined {
  const cost = Math.min(...costs);
  if (cost <= DISTRIBUTION_THRESHOLD) return undefined;
  return tasks.find(
    (task, index) =>
      (costs[index] === Infinity || (cost > FORECAST_TRUSTED && costs[index] > cost)) &&
      hasBranchUnder(task, layout, cost / 4),
  );
}

/** Holds if some branch can bind a variable for less than `limit`. */
function hasBranchUnder(task: Task, layout: Layout, limit: number): boolean {
  const binds = (inner: Task): boolean =>
    !allBound(inner.free, layout) && (costOf(inner, layout) < limit || hasBranchUnder(inner, layout, limit));
  return task.kind === "or" && task.branches.some((branch) => branch.some(binds));
}

export function penalised(task: Task, layout: Layout, fanout: number): number {
  const isProduct = layout.length > 0 && !task.free.some((variable) => layout.includes(variable));
  return isProduct && fanout > HARMLESS ? fanout * PRODUCT_PENALTY : fanout;
}

export function modeOf({ builtin, terms }: BuiltinTask, layout: Layout): Mode | undefined {
  return builtin.modes.find((mode) => mode.inputs.every((position) => isBound(terms[position], layout)));
}

export function fanoutOf({ relation, terms }: AtomTask, layout: Layout): number {
  return relation.fanoutOn(boundPositions(terms, layout));
}

function builtinCost(task: BuiltinTask, layout: Layout): number {
  const mode = modeOf(task, layout);
  if (mode === undefined) return Infinity;
  const isTest = allBound(task.free, layout);
  if (mode.kind === "relation")
    return isTest ? SEARCH : penalised(task, layout, Math.max(SEARCH, mode.fanout));
  if (mode.costly) return COSTLY_BUILTIN;
  return isTest ? CHEAP_TEST : CHEAP_FUNCTION;
}

/** For a nested task that has all its inputs. */
function boundCost(task: OrTask | AggregateTask, layout: Layout): number {
  if (task.kind === "or") return NESTED_TEST;
  const enumerates = task.fold.operator === "rank" && !allBound(task.terms, layout);
  return enumerates && !isBound(task.terms[0], layout) ? 4 * SEARCH : SEARCH;
}

interface Forecast {
  /** All the tasks can run, and they bind all that is asked of them. */
  readonly complete: boolean;
  /** The most rows at any step, for each row that comes in. */
  readonly peak: number;
  readonly bound: Layout;
}

const forecasts = new WeakMap<Task, Map<string, Forecast>>();

function forecast(task: OrTask | AggregateTask, layout: Layout): Forecast {
  const given = task.free.filter((variable) => layout.includes(variable));
  const known = forecasts.get(task) ?? new Map<string, Forecast>();
  let result = known.get(given.join());
  if (result === undefined) {
    result = task.kind === "or" ? forecastBranches(task, given) : forecastGroups(task, given);
    forecasts.set(task, known.set(given.join(), result));
  }
  return result;
}

function forecastBranches({ branches, free }: OrTask, given: Layout): Forecast {
  const parts = branches.map((branch) => simulate(branch, given));
  const bound = free.filter((variable) => parts.every((part) => part.bound.includes(variable)));
  const largest = parts.reduce((most, part) => Math.max(most, part.peak), 0);
  const total = parts.reduce((sum, part) => sum + part.peak, 0);
  return {
    complete: bound.length === free.length && parts.every((part) => part.complete),
    // A row seldom matches many branches.
    peak: largest + (total - largest) / 4,
    bound,
  };
}

function forecastGroups({ fold, range, group }: AggregateTask, given: Layout): Forecast {
  if (!fold.strict) return { complete: false, peak: Infinity, bound: given };
  const { complete, peak, bound } = simulate(
    range,
    given.filter((variable) => group.includes(variable)),
  );
  return { complete: complete && allBound(group, bound), peak, bound: given };
}

/** Plans a conjunction greedily, from statistics alone. */
function simulate(tasks: readonly Task[], given: Layout): Forecast {
  const bound = [...given];
  const remaining = [...tasks];
  let rows = 1;
  let peak = 1;
  while (remaining.length > 0) {
    const costs = remaining.map((task) => costOf(task, bound));
    const cheapest = Math.min(...costs);
    if (cheapest === Infinity) {
      if (bindThroughBranches(remaining, bound)) continue;
      break;
    }
    const [task] = remaining.splice(costs.indexOf(cheapest), 1);
    if (allBound(task.free, bound)) rows *= SELECTIVITY;
    else if (cheapest > 1 && task.kind !== "construct") rows *= cheapest;
    peak = Math.max(peak, rows);
    addVariables(bound, task.free);
  }
  return { complete: remaining.length === 0, peak, bound };
}

/** A disjunction that cannot run may still bind what it is waiting on, if the rest is moved inside it. */
function bindThroughBranches(tasks: readonly Task[], bound: number[]): boolean {
  const before = bound.length;
  for (const task of tasks) if (task.kind === "or") addVariables(bound, forecast(task, bound).bound);
  return bound.length > before;
}
