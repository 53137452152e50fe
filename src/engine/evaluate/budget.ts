import { inputError } from "../../support/diagnostic.ts";
import type { CompiledPredicate } from "../compiled.ts";
import type { Profiler } from "./profiler.ts";

export interface Limits {
  /** When to give up, on the clock of `performance.now`. */
  readonly deadline?: number;
  /** The most bytes that the process may hold. */
  readonly memoryLimit?: number;
  readonly profiler?: Profiler;
}

/** Work between two looks at the clock, in rows. A batch counts for some rows however few it holds. */
const CHECK_INTERVAL = 1 << 17;
const BATCH_OVERHEAD = 64;

/** Counts the work done, and stops an evaluation that passes its limits. */
export class Budget {
  readonly profiler: Profiler | undefined;
  /** The predicate that is running, or that last ran. */
  private running: CompiledPredicate | undefined;
  /** Rows that have passed from one step to the next. */
  rows = 0;
  private readonly limits: Limits;
  private untilCheck = 0;

  constructor(limits: Limits) {
    this.limits = limits;
    this.profiler = limits.profiler;
  }

  /** Says whose work follows: a predicate's, or the evaluator's own. */
  enter(predicate: CompiledPredicate | undefined): void {
    this.running = predicate ?? this.running;
    this.profiler?.switchTo(predicate, this.rows);
  }

  spend(rows: number): void {
    this.rows += rows;
    this.untilCheck -= rows + BATCH_OVERHEAD;
    if (this.untilCheck < 0) this.check();
  }

  /** The error for a rule that cannot be planned. Binding sets promise more than they can keep in a few programs. */
  unbound(): Error {
    return inputError(`no order of evaluation binds all the variables of ${this.running?.name}`, {
      span: this.running?.span,
      hint: "a class or member with a binding set, which it uses, may need more than it is given",
    });
  }

  private check(): void {
    const { deadline, memoryLimit } = this.limits;
    if (deadline !== undefined && performance.now() > deadline) {
      throw inputError(`the time limit passed while ${this.running?.name} was being computed`, {
        span: this.running?.span,
        hint: "raise --timeout, or look there for a recursion without end or for a product of large relations",
      });
    }
    if (memoryLimit !== undefined && process.memoryUsage.rss() > memoryLimit) {
      throw inputError(`the memory limit was reached while ${this.running?.name} was being computed`, {
        span: this.running?.span,
        hint: "raise --ram, or look there for a recursion without end or for a product of large relations",
      });
    }
    this.untilCheck = CHECK_INTERVAL;
  }
}
