/**
 * Plans grow one step at a time: a stage picks its step when the first rows reach it. So each choice sees real
 * rows instead of compounded estimates, and nothing is planned past the point where the rows run out.
 */
import { Distinct } from "../operators/memo.ts";
import { Router } from "../operators/route.ts";
import { Project } from "../operators/wiring.ts";
import type { Sink } from "../relations/row-writer.ts";
import type { Vectors } from "../relations/vectors.ts";
import { type Choice, choose, type Evidence, probeOf, rivalsOf } from "./choose.ts";
import type { PlanContext } from "./context.ts";
import { HARMLESS } from "./cost.ts";
import type { StageTrace, StepTrace } from "./describe.ts";
import { planStep } from "./nested-steps.ts";
import { type Position, Step } from "./step.ts";
import { type AtomTask, isBound, type Task } from "./task.ts";

/** A step that multiplies rows is thought over once it has given this many, and at each eightfold after. */
const FIRST_REVIEW = 1 << 15;

const LARGE_PRODUCT = 1e7;
const SMALLEST_FACTOR = 100;

export class Stage implements Sink, StageTrace {
  /** How many rows have come in. */
  rows = 0;
  private readonly taken: { readonly task: Task; readonly step: Step }[] = [];
  private readonly position: Position;
  private readonly context: PlanContext;
  private operator: Sink | undefined;
  private choice: Choice | undefined;
  private step: Step | undefined;
  /** What the step multiplies every row by, until that has been reported. */
  private factor: AtomTask | undefined;
  private rowsAtChoice = 0;
  private review = FIRST_REVIEW;

  constructor(position: Position, context: PlanContext) {
    this.position = position;
    this.context = context;
  }

  get steps(): StepTrace[] {
    return this.taken.map(({ task, step }) => ({ task, following: step.following, subplans: step.subplans }));
  }

  push(columns: Vectors, count: number): void {
    this.context.runtime.budget.spend(count);
    if (this.operator === undefined) this.plan({ columns, count });
    else if ((this.step?.rowsOut ?? 0) > this.review) this.reconsider(columns, count);
    this.rows += count;
    if (
      this.factor !== undefined &&
      this.rows > SMALLEST_FACTOR &&
      this.rows * this.factor.relation.size > LARGE_PRODUCT
    ) {
      this.context.runtime.budget.noteProduct(this.factor.name);
      this.factor = undefined;
    }
    (this.operator as Sink).push(columns, count);
  }

  /** Batches are independent, so later ones can take another step without the work done being lost. */
  private reconsider(columns: Vectors, count: number): void {
    const rows = (this.step as Step).rowsOut;
    const fanout = rows / (this.rows - this.rowsAtChoice);
    this.review = 8 * rows;
    const { task } = this.choice as Choice;
    if (fanout > HARMLESS) this.plan({ columns, count, past: { task, rows, fanout } });
  }

  private plan(evidence: Evidence): void {
    const { context } = this;
    const { tasks, layout, target, repeats } = this.position;
    if (tasks.length === 0) {
      this.operator = new Project(context.sources(target.terms, layout), target.sink);
      return;
    }
    const choice = choose(tasks, layout, evidence, context);
    if (choice.task === this.choice?.task) return;
    const dedupe =
      repeats && (choice.cost > HARMLESS || choice.task.kind === "or") && choice.task.kind !== "construct";
    this.choice = choice;
    this.rowsAtChoice = this.rows;
    const position = { tasks, layout, target, repeats: repeats && !dedupe };
    const take = (task: Task): Step => {
      const step = new Step(position, context, newStage);
      this.taken.push({ task, step });
      return step;
    };
    this.step = take(choice.task);
    this.operator = planStep(this.step, choice);
    const { task: chosen } = choice;
    const isProduct =
      chosen.kind === "atom" &&
      layout.length > 0 &&
      chosen.terms.every((term) => !isBound(term, layout)) &&
      this.step.subplans.length === 0;
    this.factor =
      isProduct && chosen.free.length > 0 && chosen.relation.size > SMALLEST_FACTOR ? chosen : undefined;
    const rivals = rivalsOf(choice, position, evidence);
    if (rivals.length > 1) {
      const first = this.operator;
      const routes = rivals.map((task) => ({
        ...probeOf(task, layout, context),
        plan: task === choice.task ? first : planStep(take(task), { ...choice, task }),
      }));
      this.operator = new Router(routes);
    }
    if (!dedupe) return;
    const distinct = new Distinct(layout.length, this.operator);
    context.distincts.push(distinct);
    this.operator = distinct;
  }
}

export function newStage(position: Position, context: PlanContext): Stage {
  return new Stage(position, context);
}
