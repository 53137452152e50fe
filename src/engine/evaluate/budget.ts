import { inputError } from "../../support/diagnostic.ts";

export interface Limits {
  /** When to give up, on the clock of `performance.now`. */
  readonly deadline?: number;
  /** The most bytes that the process may hold. */
  readonly memoryLimit?: number;
}

/** Work between two looks at the clock, in rows. A batch counts for some rows however few it holds. */
const CHECK_INTERVAL = 1 << 17;
const BATCH_OVERHEAD = 64;

/** Counts the work done, and stops an evaluation that passes its limits. */
export class Budget {
  /** The name of the predicate that is running. */
  predicate = "";
  /** Rows that have passed from one step to the next. */
  rows = 0;
  private readonly limits: Limits;
  private untilCheck = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  spend(rows: number): void {
    this.rows += rows;
    this.untilCheck -= rows + BATCH_OVERHEAD;
    if (this.untilCheck < 0) this.check();
  }

  /** The error for a rule that cannot be planned, which a valid program never has. */
  unbound(): Error {
    return new Error(`No order of evaluation binds all the variables of ${this.predicate}.`);
  }

  private check(): void {
    const { deadline, memoryLimit } = this.limits;
    if (deadline !== undefined && performance.now() > deadline) {
      throw inputError(`The time limit passed while ${this.predicate} was being computed.`, {
        hint: "Raise --timeout, or look there for a recursion without end or for a product of large relations.",
      });
    }
    if (memoryLimit !== undefined && process.memoryUsage.rss() > memoryLimit) {
      throw inputError(`The memory limit was reached while ${this.predicate} was being computed.`, {
        hint: "Raise --ram, or look there for a recursion without end or for a product of large relations.",
      });
    }
    this.untilCheck = CHECK_INTERVAL;
  }
}
