import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import {
  describeLimit,
  type Keeper,
  LimitReached,
  type Resource,
  type ResourceLimits,
} from "../../support/limits.ts";
import { defaultMemoryLimit, MemoryGauge } from "../../support/memory.ts";
import type { CompiledPredicate } from "../compiled.ts";
import type { Profiler } from "./profiler.ts";

export interface Limits extends ResourceLimits {
  /** The default is one. */
  readonly threads?: number;
  readonly profiler?: Profiler;
}

/** What an evaluation was busy with when it passed a limit. */
export interface Evidence {
  /** A sample of the database's entities in the rows at fault. One that fills more cells is in it more often. */
  readonly entities: readonly number[];
  /** The predicates that took much of the limit themselves, and so would again, whichever query asked for them. */
  readonly culprits: readonly CompiledPredicate[];
}

export class EvaluationStopped extends LimitReached {
  /** In words. */
  readonly limit: string;
  readonly evidence: Evidence;

  constructor(resource: Resource, limit: string, diagnostic: Diagnostic, evidence: Evidence) {
    super(resource, [diagnostic]);
    this.limit = limit;
    this.evidence = evidence;
  }
}

/** Work between two looks at the clock, in rows. A batch counts for some rows however few it holds. */
const CHECK_INTERVAL = 1 << 16;
const BATCH_OVERHEAD = 64;

/** Counts the work done, and stops an evaluation that passes its limits. */
export class Budget implements Keeper {
  readonly profiler: Profiler | undefined;
  readonly threads: number;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly warnings = new Map<string, Diagnostic>();
  /** Rows that have passed from one step to the next. */
  rows = 0;
  /** Called now and then while the running predicate is computed. It may throw. */
  watch: (() => void) | undefined;
  /** Lets go of what memory it can. */
  relieve: (() => void) | undefined;
  investigate: ((resource: Resource) => Evidence) | undefined;
  /** The predicate that is running, or that last ran. */
  private running: CompiledPredicate | undefined;
  private readonly gauge: MemoryGauge;
  private deadline = Infinity;
  private untilCheck = 0;

  constructor({ profiler, threads = 1, timeLimit = Infinity, memoryLimit = defaultMemoryLimit() }: Limits) {
    this.profiler = profiler;
    this.threads = threads;
    this.timeLimit = timeLimit;
    this.memoryLimit = memoryLimit;
    this.gauge = new MemoryGauge(memoryLimit);
    this.restartClock();
  }

  get timeLeft(): number {
    return this.deadline - performance.now();
  }

  restartClock(): void {
    this.deadline = performance.now() + this.timeLimit;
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

  check(): void {
    this.untilCheck = CHECK_INTERVAL;
    this.checkTime();
    this.makeRoom(0);
    this.watch?.();
  }

  checkTime(): void {
    if (this.timeLeft < 0) throw this.stopped("time");
  }

  makeRoom(bytes: number): void {
    if (this.gauge.fits(bytes)) return;
    this.relieve?.();
    const shortage = this.gauge.shortageAfterCollecting(bytes);
    if (shortage !== undefined) throw this.stopped(shortage);
  }

  /** For memory that would be of use, but is not worth making room for. */
  canSpare(bytes: number): boolean {
    return this.gauge.fits(bytes);
  }

  stopped(resource: Resource): EvaluationStopped {
    const limit = describeLimit(resource, this);
    const during = this.running === undefined ? "" : ` while ${this.title} was being computed`;
    const diagnostic: Diagnostic = {
      severity: "error",
      message: `the ${resource === "time" ? "time limit passed" : "memory limit was reached"}${during}`,
      span: this.running?.span,
      hint: `raise ${limit}, or look there for a recursion without end or for a product of large relations`,
    };
    return new EvaluationStopped(
      resource,
      limit,
      diagnostic,
      this.investigate?.(resource) ?? { entities: [], culprits: [] },
    );
  }

  /** The error for a rule that cannot be planned. Binding sets promise more than they can keep in a few programs. */
  unbound(): Error {
    const hint = "a class or member with a binding set, which it uses, may need more than it is given";
    return inputError(`no order of evaluation binds all the variables of ${this.title}`, {
      span: this.running?.span,
      hint,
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

  private get title(): string {
    const { name, span, place } = this.running ?? {};
    return span === undefined && place !== undefined ? `${name} (${place})` : `${name}`;
  }
}
