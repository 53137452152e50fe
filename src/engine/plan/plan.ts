import type { CompiledPredicate } from "../compiled.ts";
import type { AtomGoal, Body } from "../goals.ts";
import type { RowRange } from "../relations/lookup.ts";
import type { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { PlanContext, type Runtime } from "./context.ts";
import type { StageTrace } from "./describe.ts";
import { type Contents, Preparer, type Preparing } from "./prepare.ts";
import { joinStep } from "./simple-steps.ts";
import { newStage } from "./stage.ts";
import { Step } from "./step.ts";
import { addVariables, solutionsDiffer } from "./task.ts";

/** What a plan draws on. */
export interface Environment extends Runtime {
  /** The rows of a predicate, if they have been computed or are being. */
  contentsOf(predicate: CompiledPredicate): Contents | undefined;
}

/** A conjunction whose solutions belong in `head`. */
export interface Derivation {
  readonly predicate: CompiledPredicate;
  readonly head: Sink;
  readonly variables: number;
  readonly body: Body;
  /** One more atom, which is read first, and only over a range of rows. */
  readonly delta?: { readonly atom: AtomGoal; readonly relation: Relation; readonly rows: RowRange };
}

/** Adds a derivation's solutions to its head. It can be run again after the relations that it reads have grown. */
export interface Plan {
  readonly givesDistinctRows: boolean;
  /** `watch` is called now and then with the work that the run has done. */
  run(watch?: (done: number) => void): void;
  /** About what share of the run is over. */
  progress(): number;
}

/** Gives no plan if the derivation has no solutions because something that it needs is empty. */
export function* makePlan(derivation: Derivation, environment: Environment): Preparing<Plan | undefined> {
  const { predicate, head, variables, body, delta } = derivation;
  const { inputs } = predicate;
  const { budget } = environment;
  const context = new PlanContext(environment, variables);
  const parameters = predicate.types.map((_, column) => column);
  const deltaTerms = context.terms(delta?.atom.terms ?? []);
  const preparer = new Preparer(inputs, environment.contentsOf, context);
  const tasks = yield* preparer.rule(body, addVariables([...parameters], deltaTerms));
  if (tasks === undefined) return undefined;

  const position = { tasks, layout: [], target: { terms: parameters, sink: head }, repeats: false };
  let first: Sink;
  if (delta === undefined) {
    const stage = newStage(position, context);
    budget.profiler?.planned(predicate, undefined, stage);
    first = stage;
  } else {
    const step = new Step(position, context, newStage);
    first = joinStep(step, delta.relation, deltaTerms, [], () => delta.rows);
    budget.profiler?.planned(
      predicate,
      `new in ${inputs[delta.atom.input].name}`,
      step.following as StageTrace,
    );
  }
  return {
    givesDistinctRows: solutionsDiffer(tasks, parameters),
    progress: () =>
      context.scan === undefined ? 1 : Math.min(1, (context.scan.step.rowsOut + 1) / context.scan.size),
    run(watch): void {
      const before = budget.rows;
      budget.enter(predicate);
      budget.watch = watch && ((): void => watch(budget.rows - before));
      for (const distinct of context.distincts) distinct.forget();
      for (const memo of context.volatile) memo.forget();
      first.push([], 1);
      budget.watch = undefined;
      budget.enter(undefined);
    },
  };
}
