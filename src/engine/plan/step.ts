import { Outlet, type Source } from "../operators/wiring.ts";
import type { Sink } from "../relations/row-writer.ts";
import type { PlanContext } from "./context.ts";
import type { StageTrace } from "./describe.ts";
import { equality, isBound, type Layout, type Task, type Term } from "./task.ts";

/** Where the rows of a conjunction go, and which terms of them. */
export interface Target {
  readonly terms: readonly Term[];
  readonly sink: Sink;
}

/** A point in a plan: what is known there, and what remains to be done. */
export interface Position {
  readonly tasks: readonly Task[];
  readonly layout: Layout;
  readonly target: Target;
  /** A row may arrive more than once. */
  readonly repeats: boolean;
}

export type StageFactory = (position: Position, context: PlanContext) => Sink & StageTrace;

/** The bookkeeping of taking one step from a position: which variables live on, and what comes next. */
export class Step {
  readonly position: Position;
  readonly context: PlanContext;
  private readonly newStage: StageFactory;
  private remaining: Task[];
  following: StageTrace | undefined;
  readonly subplans: StageTrace[] = [];

  constructor(position: Position, context: PlanContext, newStage: StageFactory) {
    this.position = position;
    this.context = context;
    this.newStage = newStage;
    this.remaining = [...position.tasks];
  }

  get layout(): Layout {
    return this.position.layout;
  }

  /** The tasks that the step leaves to later ones. */
  get rest(): readonly Task[] {
    return this.remaining;
  }

  get rowsOut(): number {
    return this.following?.rows ?? 0;
  }

  /** Says which tasks the step deals with. */
  covers(tasks: readonly Task[]): void {
    this.remaining = this.remaining.filter((task) => !tasks.includes(task));
  }

  sources(terms: readonly Term[]): Source[] {
    return this.context.sources(terms, this.layout);
  }

  /**
   * A new variable for each term that the step computes: the term itself if it is unbound, and otherwise a
   * stand-in, which a later step compares with it.
   */
  outputs(terms: readonly Term[]): number[] {
    return terms.map((term, index) => {
      if (!isBound(term, this.layout) && terms.indexOf(term) === index) return term;
      const standIn = this.context.newVariable();
      this.remaining.push(equality(standIn, term));
      return standIn;
    });
  }

  readonly isLive = (variable: number): boolean =>
    this.position.target.terms.includes(variable) ||
    this.remaining.some((task) => task.free.includes(variable));

  /** Leads to the next stage, with the live variables and then `made`. */
  outlet(made: readonly number[] = [], mayRepeat = false): Outlet {
    const carried = this.layout.filter(this.isLive);
    const next = this.next([...carried, ...made], mayRepeat || carried.length < this.layout.length);
    return new Outlet(
      carried.map((variable) => this.layout.indexOf(variable)),
      next,
    );
  }

  next(layout: Layout, mayRepeat: boolean): Sink {
    const { target, repeats } = this.position;
    const stage = this.newStage(
      { tasks: this.remaining, layout, target, repeats: repeats || mayRepeat },
      this.context,
    );
    this.following = stage;
    return stage;
  }

  /** A plan of its own for nested tasks. */
  subplan(tasks: readonly Task[], layout: Layout, target: Target): Sink {
    const stage = this.newStage({ tasks, layout, target, repeats: false }, this.context);
    this.subplans.push(stage);
    return stage;
  }
}
