/** Picks the next step of a plan, with a batch of the real rows in hand. */

import { Arguments } from "../operators/compute.ts";
import type { Route } from "../operators/route.ts";
import { read } from "../operators/wiring.ts";
import type { Index } from "../relations/lookup.ts";
import { scratch, type Vectors } from "../relations/vectors.ts";
import type { PlanContext } from "./context.ts";
import { costOf, HARMLESS, modeOf, NESTED_TEST, penalised, worthDistributing } from "./cost.ts";
import { bestStart } from "./lookahead.ts";
import type { Position } from "./step.ts";
import {
  type AtomTask,
  allBound,
  type BuiltinTask,
  boundPositions,
  type Layout,
  opensProduct,
  type Task,
} from "./task.ts";

export interface Evidence {
  readonly columns: Vectors;
  readonly count: number;
  /** The step that was chosen before, the rows that it has given, and how many that was for each one taken. */
  readonly past?: { readonly task: Task; readonly rows: number; readonly fanout: number };
}

export interface Choice {
  readonly task: Task;
  readonly cost: number;
  /** The task is a disjunction, and each of its branches is to be planned together with the other tasks. */
  readonly distribute: boolean;
}

export function choose(
  tasks: readonly Task[],
  layout: Layout,
  evidence: Evidence,
  context: PlanContext,
): Choice {
  if (tasks.length === 1 && tasks[0].kind === "or")
    return { task: tasks[0], cost: HARMLESS, distribute: true };
  const isNested = (task: Task): boolean => task.kind === "or" || task.kind === "aggregate";
  const costs = tasks.map((task) => (isNested(task) ? Infinity : costOf(task, layout)));
  if (Math.min(...costs) >= NESTED_TEST) {
    tasks.forEach((task, index) => {
      if (isNested(task)) costs[index] = costOf(task, layout);
    });
  }
  const { past } = evidence;
  if (tasks.length > 1 && (Math.min(...costs) > HARMLESS || past !== undefined)) {
    // Measuring may build an index, which must not cost much more than the step that it might avoid.
    const affordable = 4096 + 8 * (evidence.count * Math.min(...costs) + (past?.rows ?? 0));
    tasks.forEach((task, index) => {
      costs[index] = measure(task, layout, evidence, affordable, context) ?? costs[index];
      if (task === past?.task) costs[index] = Math.max(costs[index], past.fanout);
    });
  }
  const cost = Math.min(...costs);
  const apart =
    worthDistributing(tasks, costs, layout) ??
    (cost === Infinity ? tasks.find(({ kind }) => kind === "or") : undefined);
  if (apart !== undefined) return { task: apart, cost: HARMLESS, distribute: true };
  if (cost < Infinity && (cost > HARMLESS || opensProduct(tasks[costs.indexOf(cost)], layout))) {
    const best = bestStart(
      tasks,
      costs,
      layout,
      evidence.count + (past === undefined ? 0 : past.rows / past.fanout),
    );
    return { task: tasks[best], cost: costs[best], distribute: false };
  }
  // A forecast does not distribute disjunctions, so it can miss that a range binds its groups.
  const task = cost < Infinity ? tasks[costs.indexOf(cost)] : tasks.find(isStrictAggregate);
  if (task === undefined) throw context.runtime.budget.unbound();
  return { task, cost, distribute: false };
}

function isStrictAggregate(task: Task): boolean {
  return task.kind === "aggregate" && task.fold.strict;
}

/** Fewer rows than this come of a batch's join, and no order of the joins can cost much. */
const ROUTING_THRESHOLD = 1 << 13;

/** The joins, the chosen one among them, that bind just what it binds, if rows should each take their best. */
export function rivalsOf(
  { task, cost }: Choice,
  { tasks, layout }: Position,
  { count }: Evidence,
): AtomTask[] {
  if (task.kind !== "atom" || cost * count < ROUTING_THRESHOLD) return [];
  const opens = ({ free }: Task): string =>
    String(free.filter((variable) => !layout.includes(variable)).sort());
  const isRival = (other: Task): other is AtomTask =>
    other.kind === "atom" &&
    other.free.some((variable) => layout.includes(variable)) &&
    other.relation.hasIndexOn(boundPositions(other.terms, layout)) &&
    opens(other) === opens(task);
  return isRival(task) ? tasks.filter(isRival) : [];
}

export function probeOf(
  { relation, terms }: AtomTask,
  layout: Layout,
  context: PlanContext,
): Omit<Route, "plan"> {
  const key = boundPositions(terms, layout);
  const keyTerms = key.map((position) => terms[position]);
  return { index: (): Index => relation.indexOn(key), keys: context.sources(keyTerms, layout) };
}

/** The task's true cost on the batch, where that can be had cheaply. */
function measure(
  task: Task,
  layout: Layout,
  evidence: Evidence,
  affordable: number,
  context: PlanContext,
): number | undefined {
  if (allBound(task.free, layout)) return undefined;
  const height = scratch.height;
  let fanout: number | undefined;
  if (task.kind === "atom") fanout = countMatches(task, layout, evidence, affordable, context);
  else if (task.kind === "builtin") fanout = countSolutions(task, layout, evidence, context);
  scratch.height = height;
  return fanout === undefined ? undefined : penalised(task, layout, fanout);
}

function countMatches(
  { relation, terms }: AtomTask,
  layout: Layout,
  { columns, count }: Evidence,
  affordable: number,
  context: PlanContext,
): number | undefined {
  const key = boundPositions(terms, layout);
  if (key.length === 0 || (relation.size > affordable && !relation.hasIndexOn(key))) return undefined;
  const keyTerms = key.map((position) => terms[position]);
  const [starts, counts] = scratch.takeMany(2);
  relation.indexOn(key).find(read(context.sources(keyTerms, layout), columns, count), count, starts, counts);
  let total = 0;
  for (let row = 0; row < count; row++) total += counts[row];
  if (keyTerms.every((term) => term < 0)) return total / count;
  // A few rows that miss say little of those to come, so the statistics keep the weight of one row.
  return (total + relation.fanoutOn(key)) / (count + 1);
}

function countSolutions(
  task: BuiltinTask,
  layout: Layout,
  { columns, count }: Evidence,
  context: PlanContext,
): number | undefined {
  const mode = modeOf(task, layout);
  if (mode?.kind !== "relation" || mode.count === undefined) return undefined;
  const inputTerms = mode.inputs.map((position) => task.terms[position]);
  const terms = read(context.sources(inputTerms, layout), columns, count);
  const inputs = new Arguments(task.builtin, mode, context.runtime.values);
  let total = 0;
  for (let row = 0; row < count; row++) total += mode.count(inputs.at(terms, row));
  return total / count;
}
