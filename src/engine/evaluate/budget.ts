import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import type { CompiledPredicate } from "../compiled.ts";
import type { Profiler } from "./profiler.ts";

export interface Limits {
  /** How long each query may take, in milliseconds. */
  readonly timeLimit?: number;
  /** The most bytes that the process may hold. */
  readonly memoryLimit?: number;
  /** The default is one. */
  readonly threads?: number;
  readonly profiler?: Profiler;
}

/** Work between two looks at the clock, in rows. A batch counts for some rows however few it holds. */
const CHECK_INTERVAL = 1 << 17;
const BATCH_OVERHEAD = 64;
/** From this share of the limit on, memory is made free. */
const PRESSURE = 0.8;

const LOOK_THERE = "or look there for a recursion without end or for a product of large relations";

/** Counts the work done, and stops an evaluation that passes its limits. */
export class Budget {
  readonly profiler: Profiler | undefined;
  readonly threads: number;
  readonly warnings = new Map<string, Diagnostic>();
  /** Rows that have passed from one step to the next. */
  rows = 0;
  /** Called now and then while the running predicate is computed. It may throw. */
  watch: (() => void) | undefined;
  /** Frees what memory it can. */
  relieve: (() => void) | undefined;
  /** The predicate that is running, or that last ran. */
  private running: CompiledPredicate | undefined;
  private readonly limits: Limits;
  private deadline = Infinity;
  private untilCheck = 0;
  private usedAfterRelief = 0;

  constructor(limits: Limits) {
    this.limits = limits;
    this.profiler = limits.profiler;
    this.threads = limits.threads ?? 1;
    this.restartClock();
  }

  restartClock(): void {
    this.deadline = performance.now() + (this.limits.timeLimit ?? Infinity);
    this.usedAfterRelief = 0;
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
    const hint = "a class or member with a binding set, which it uses, may need more than it is given";
    return inputError(`no order of evaluation binds all the variables of ${this.title}`, {
      span: this.running?.span,
      hint,
    });
  }

  timedOut(): Error {
    return inputError(`the time limit passed while ${this.title} was being computed`, {
      span: this.running?.span,
      hint: `raise --timeout, ${LOOK_THERE}`,
    });
  }

  noteProduct(factor: string): void {
    const message = `${this.title} pairs each of its rows with every row of ${factor}`;
    this.warnings.set(message, {
      severity: "warning",
      message,
      span: this.running?.span,
      hint: "add a condition that relates the two, or `pragma[inline]` if callers supply one",
    });
  }

  check(): void {
    const { memoryLimit } = this.limits;
    this.untilCheck = CHECK_INTERVAL;
    if (performance.now() > this.deadline) throw this.timedOut();
    if (
      memoryLimit !== undefined &&
      process.memoryUsage.rss() >
        Math.max(PRESSURE * memoryLimit, Math.min(memoryLimit, 1.05 * this.usedAfterRelief))
    ) {
      this.relieve?.();
      this.usedAfterRelief = process.memoryUsage.rss();
      // The system does not always get back what was freed, but that is then used again.
      const { heapTotal, external } = process.memoryUsage();
      if (Math.min(this.usedAfterRelief, heapTotal + external) > memoryLimit) {
        throw inputError(`the memory limit was reached while ${this.title} was being computed`, {
          span: this.running?.span,
          hint: `raise --ram, ${LOOK_THERE}`,
        });
      }
    }
    this.watch?.();
  }

  private get title(): string {
    const { name, span, place } = this.running ?? {};
    return span === undefined && place !== undefined ? `${name} (${place})` : `${name}`;
  }
}
