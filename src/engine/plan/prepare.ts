/**
 * Turns goals into tasks, asking for each relation only when it is sure to matter, and folding away what
 * an empty one decides. On most code, most of a library is skipped here.
 *
 *     before: source(a), (step(a, b) or jump(a, b)), not barrier(b)        jump and barrier are empty
 *     after:  source(a), step(a, b)
 */
import { builtinById } from "../builtins/index.ts";
import type { CompiledPredicate } from "../compiled.ts";
import type { AggregateGoal, AtomGoal, Body, Goal } from "../goals.ts";
import { Reachability } from "../relations/reachability.ts";
import type { Relation } from "../relations/relation.ts";
import type { PlanContext } from "./context.ts";
import { addVariables, type Task } from "./task.ts";

export type Contents = Relation | Reachability;

/** Yields the predicates that must be evaluated before it can go on. */
export type Preparing<T> = Generator<CompiledPredicate, T>;

interface Conjunction {
  readonly tasks: Task[];
  readonly free: number[];
}

const TRUE: Conjunction = { tasks: [], free: [] };

export class Preparer {
  private readonly inputs: readonly CompiledPredicate[];
  private readonly contentsOf: (predicate: CompiledPredicate) => Contents | undefined;
  private readonly context: PlanContext;

  constructor(
    inputs: readonly CompiledPredicate[],
    contentsOf: (predicate: CompiledPredicate) => Contents | undefined,
    context: PlanContext,
  ) {
    this.inputs = inputs;
    this.contentsOf = contentsOf;
    this.context = context;
  }

  /** The tasks of a rule's body, or nothing if it cannot hold. `outer` lists the variables used beside it. */
  *rule(body: Body, outer: readonly number[]): Preparing<Task[] | undefined> {
    const conjunction = yield* this.body(body);
    if (conjunction !== undefined) narrow(conjunction.tasks, outer);
    return conjunction?.tasks;
  }

  private *body({ locals, goals }: Body): Preparing<Conjunction | undefined> {
    for (const goal of goals) if (goal.kind === "atom" && this.contents(goal)?.size === 0) return undefined;
    for (const goal of goals) {
      if (goal.kind !== "atom") continue;
      if (this.contents(goal) === undefined) yield this.inputs[goal.input];
      if (this.contents(goal)?.size === 0) return undefined;
    }
    const tasks: Task[] = [];
    const free: number[] = [];
    // Negations come last, since they seldom show that the rest is not needed.
    for (const negations of [false, true]) {
      for (const goal of goals) {
        if ((goal.kind === "not") !== negations) continue;
        const nested = goal.kind === "or" || goal.kind === "not" || goal.kind === "aggregate";
        const part = nested ? yield* this.nested(goal) : alone(this.simple(goal));
        if (part === undefined) return undefined;
        for (const task of part.tasks) tasks.push(task);
        addVariables(free, part.free);
      }
    }
    return { tasks, free: free.filter((variable) => !locals.includes(variable)) };
  }

  private contents(atom: AtomGoal): Contents | undefined {
    return this.contentsOf(this.inputs[atom.input]);
  }

  private simple(goal: Exclude<Goal, { kind: "or" | "not" | "aggregate" }>): Task {
    const terms = this.context.terms(goal.terms);
    const free = addVariables([], terms);
    switch (goal.kind) {
      case "atom": {
        const contents = this.contents(goal) as Contents;
        const { name } = this.inputs[goal.input];
        return contents instanceof Reachability
          ? { kind: "closure", free, terms, name, closure: contents }
          : { kind: "atom", free, terms, name, relation: contents };
      }
      case "builtin":
        return { kind: "builtin", free, terms, builtin: builtinById(goal.id) };
      case "construct":
        return { kind: "construct", free, terms, tag: goal.tag, origin: goal.origin };
      case "equal":
        return { kind: "equal", free, terms };
    }
  }

  private *nested(
    goal: Extract<Goal, { kind: "or" | "not" | "aggregate" }>,
  ): Preparing<Conjunction | undefined> {
    if (goal.kind === "aggregate") return yield* this.aggregate(goal);
    if (goal.kind === "not") {
      const body = yield* this.body(goal.body);
      if (body === undefined) return TRUE;
      return body.tasks.length === 0 ? undefined : alone({ kind: "not", free: body.free, body: body.tasks });
    }
    const branches: Conjunction[] = [];
    for (const body of goal.branches) {
      const branch = yield* this.body(body);
      if (branch?.tasks.length === 0) return TRUE;
      if (branch !== undefined) branches.push(branch);
    }
    if (branches.length < 2) return branches[0];
    const free = branches.reduce((all: number[], branch) => addVariables(all, branch.free), []);
    return alone({ kind: "or", free, branches: branches.map((branch) => branch.tasks) });
  }

  private *aggregate(goal: AggregateGoal): Preparing<Conjunction | undefined> {
    const { fold, variables, contribution } = goal;
    const range = yield* this.body(goal.range);
    if (range === undefined && fold.strict) return undefined;
    const picks = range && contribution && (yield* this.body(contribution.body));
    const operands = this.context.terms(goal.operands);
    const terms = this.context.terms(goal.terms);
    const group = addVariables([], [...(range?.free ?? []), ...(picks?.free ?? []), ...operands]).filter(
      (variable) => !variables.includes(variable) && !contribution?.variables.includes(variable),
    );
    const never: Task[] = [{ kind: "or", free: [], branches: [] }];
    return alone({
      kind: "aggregate",
      free: addVariables([...group], terms),
      fold,
      group,
      variables,
      range: range?.tasks ?? never,
      contribution: contribution && { variables: contribution.variables, body: picks?.tasks ?? never },
      operands,
      terms,
    });
  }
}

function alone(task: Task): Conjunction {
  return { tasks: [task], free: task.free };
}

/** Leaves out of each task's `free` the variables that nothing else uses: it need not hand those on. */
function narrow(tasks: readonly Task[], outer: readonly number[]): void {
  const uses: number[] = [];
  for (const variable of outer) uses[variable] = 1;
  for (const task of tasks) for (const variable of task.free) uses[variable] = (uses[variable] ?? 0) + 1;
  for (const task of tasks) {
    if (task.kind === "not") narrow(task.body, task.free);
    else if (task.kind === "aggregate") {
      const kept = [...task.group, ...task.variables];
      narrow(task.range, kept);
      if (task.contribution) narrow(task.contribution.body, [...kept, ...task.contribution.variables]);
    } else task.free = task.free.filter((variable) => uses[variable] > 1);
    if (task.kind === "or") for (const branch of task.branches) narrow(branch, task.free);
  }
}
