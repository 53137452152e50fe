/**
 * The cheapest next step is not always the start of the cheapest plan: it can lead to where only a product is left.
 * Where much is at stake, each likely step is followed to the end of the rule on statistics alone.
 *
 *     greedy:  kinds(k), kind(c, k), [product] call(a), origin(a, c)
 *     ahead:   call(a), origin(a, c), kind(c, k), kinds(k)
 */
import { costOf, fanoutOf, HARMLESS, SELECTIVITY, worthDistributing } from "./cost.ts";
import { addVariables, allBound, boundPositions, type Layout, opensProduct, type Task } from "./task.ts";

/** A rule whose relations and rows are all smaller than this cannot go far wrong. */
const WORTH_PLANNING = 1 << 10;
const MOST_CANDIDATES = 6;
/** Estimates are rough, so the greedy step, which was measured, is kept unless another is far better. */
const MARGIN = 1.3;
/** A product that is this much worse than the greedy step loses little by waiting, and may turn out not to be needed. */
const EARLY_PRODUCT = 64;
/** Indexing a row, against passing one on. The index may serve other rules too. */
const INDEXING = 0.5;

function sizeOf(task: Task): number {
  if (task.kind === "atom") return task.relation.size;
  return task.kind === "or" ? Math.max(0, ...task.branches.flat().map(sizeOf)) : 0;
}

/** The index of the task to take next. `costs` are those of each as the next step. */
export function bestStart(
  tasks: readonly Task[],
  costs: readonly number[],
  layout: Layout,
  rows: number,
): number {
  const order = costs
    .map((_, index) => index)
    .filter((index) => costs[index] < Infinity && tasks[index].kind !== "construct")
    .sort((a, b) => costs[a] - costs[b]);
  const greedy = costs.indexOf(Math.min(...costs));
  if (order.length < 2 || tasks.every((task) => sizeOf(task) < WORTH_PLANNING)) return greedy;
  let [best, least] = [greedy, Infinity];
  for (const index of order.slice(0, MOST_CANDIDATES)) {
    if (rows * costs[index] > 8 * least) break;
    if (
      layout.length > 0 &&
      opensProduct(tasks[index], layout) &&
      costs[index] > EARLY_PRODUCT * costs[greedy]
    )
      continue;
    const work =
      workFrom(tasks, index, costs[index], layout, rows, least) * (index === greedy ? 1 / MARGIN : 1);
    if (work < least) [best, least] = [index, work];
  }
  return best;
}

/** The rows that pass between the steps of a plan that starts with `tasks[first]` and goes on greedily. */
function workFrom(
  tasks: readonly Task[],
  first: number,
  firstCost: number,
  layout: Layout,
  given: number,
  limit: number,
): number {
  const bound = [...layout];
  const remaining = [...tasks];
  let [next, cost, rows, work] = [first, firstCost, given, 0];
  while (cost < Infinity && work < limit) {
    const [task] = remaining.splice(next, 1);
    work += indexing(task, bound);
    rows = rowsAfter(task, bound, cost, rows, remaining.length === tasks.length - 1);
    work += rows;
    addVariables(bound, task.free);
    const costs = remaining.map((other) => costOf(other, bound));
    cost = worthDistributing(remaining, costs, bound) ? Infinity : Math.min(...costs);
    next = costs.indexOf(cost);
  }
  // What could not run needs its disjunctions taken apart, which no forecast does.
  return work + rows * remaining.length;
}

function indexing(task: Task, bound: Layout): number {
  if (task.kind !== "atom") return 0;
  const key = boundPositions(task.terms, bound);
  return key.length === 0 || task.relation.hasIndexOn(key) || !task.relation.complete
    ? 0
    : INDEXING * task.relation.size;
}

function rowsAfter(task: Task, bound: Layout, cost: number, rows: number, isMeasured: boolean): number {
  if (allBound(task.free, bound)) return rows * SELECTIVITY;
  if (task.kind !== "atom") return task.kind === "construct" || cost <= HARMLESS ? rows : rows * cost;
  const fanout = fanoutOf(task, bound);
  if (!task.free.some((variable) => bound.includes(variable)))
    return rows * (isMeasured ? Math.min(cost, task.relation.size) : fanout);
  // With more rows than keys, either rows miss or keys repeat. The truth is taken to lie between.
  const matching = Math.min(rows, Math.sqrt((rows * task.relation.size) / Math.max(1, fanout)));
  return isMeasured ? rows * cost : matching * fanout;
}
