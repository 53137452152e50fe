import type { Table, ValuePool, ValueType } from "../../store/values.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { CompiledPredicate } from "../compiled.ts";
import { Constructors } from "../operators/construct.ts";
import type { Environment } from "../plan/plan.ts";
import type { Contents, Preparing } from "../plan/prepare.ts";
import type { Input } from "../program.ts";
import { Relation } from "../relations/relation.ts";
import { scratch } from "../relations/vectors.ts";
import { runNested } from "../trampoline.ts";
import { Budget, type Limits } from "./budget.ts";
import { computeUnit, rowsOf, type Workplace } from "./compute.ts";
import { Lifetimes } from "./lifetimes.ts";
import { collectGarbage, Spill } from "./spill.ts";

/** The rows that a program reads from outside. */
export interface Inputs {
  /** The pool in which the tables are coded. Evaluation adds to it. */
  readonly values: ValuePool;
  /** An absent input is an empty table. Rows may repeat. */
  load(input: Input, types: readonly ValueType[]): Table;
  readonly memory?: Memory;
}

/** The rows of predicates from earlier runs on the same inputs. */
export interface Memory {
  /** The id of the next entity to be constructed. The rows that it recalls hold none from there on. */
  nextEntity: number;
  recall(predicate: CompiledPredicate): Table | undefined;
  /** `work` is the rows that were processed for it. The table is only lent. */
  offer(predicate: CompiledPredicate, rows: Table, work: number): void;
}

/** Smaller relations are not worth writing out. */
const SMALLEST_SPILLED = 1 << 12;

/** Computes predicates on demand, each at most once, and frees each when nothing is left to read it. */
export class Evaluator {
  private readonly workplace: Workplace;
  private readonly memory: Memory | undefined;
  private readonly lifetimes: Lifetimes;
  /** By hash, so that queries share the work that they have in common. */
  private readonly contents = new Map<string, Contents>();
  /** Those being computed, innermost last. */
  private readonly open: CompiledPredicate[] = [];
  private readonly spill = new Spill();
  /** The work of the predicates that are finished. */
  private charged = 0;

  /** `wanted` lists the predicates that will be asked for. Asking for others, or twice, only costs time. */
  constructor(inputs: Inputs, wanted: readonly CompiledPredicate[], limits: Limits = {}) {
    const { values, load, memory } = inputs;
    const contentsOf: Environment["contentsOf"] = ({ hash }) => this.contents.get(hash);
    const budget = Object.assign(new Budget(limits), { relieve: (): void => this.relieve() });
    this.memory = memory;
    this.lifetimes = new Lifetimes(wanted, ({ hash }) => this.free(hash));
    this.workplace = {
      values,
      load,
      budget,
      constructors: new Constructors(memory),
      contentsOf,
      contents: this.contents,
    };
  }

  get budget(): Budget {
    return this.workplace.budget;
  }

  /** How many rows have passed between the steps of plans: a measure of work that no machine changes. */
  get rowsProcessed(): number {
    return this.budget.rows;
  }

  get warnings(): Diagnostic[] {
    return [...this.budget.warnings.values()];
  }

  /** The distinct rows of a predicate, in no particular order. After an error, others can still be evaluated. */
  evaluate(root: CompiledPredicate): Table {
    const height = scratch.height;
    try {
      if (!this.contents.has(root.hash)) runNested(root, (predicate) => this.compute(predicate));
      return Object.assign(rowsOf(this.contents.get(root.hash) as Contents), { isBorrowed: true });
    } catch (error) {
      this.discardUnfinished();
      throw error;
    } finally {
      scratch.height = height;
      this.lifetimes.release([root]);
    }
  }

  close(): void {
    this.spill.close();
  }

  private *compute(predicate: CompiledPredicate): Preparing<void> {
    const kept = this.spill.read(predicate.hash) ?? this.memory?.recall(predicate);
    if (kept !== undefined) {
      this.contents.set(predicate.hash, Relation.of(kept));
      if (predicate.component === undefined) this.lifetimes.computed(predicate);
      return;
    }
    const { budget } = this;
    const members = predicate.component ?? [predicate];
    const [before, chargedBefore] = [budget.rows, this.charged];
    this.open.push(predicate);
    yield* computeUnit(predicate, this.workplace);
    this.open.pop();
    const work = budget.rows - before - (this.charged - chargedBefore);
    this.charged += work;
    budget.enter(undefined);
    for (const member of members) {
      const contents = this.contents.get(member.hash) as Contents;
      budget.profiler?.finished(member, contents.size);
      if (contents instanceof Relation) this.memory?.offer(member, contents, work);
    }
    this.lifetimes.computed(predicate);
  }

  private free(hash: string): void {
    const contents = this.contents.get(hash);
    if (contents instanceof Relation) contents.dispose();
    this.contents.delete(hash);
  }

  private relieve(): void {
    const running = this.open.flatMap((predicate) => predicate.component ?? predicate);
    const inUse = new Set(
      running.flatMap(({ hash, inputs }) => [hash, ...inputs.map((input) => input.hash)]),
    );
    for (const [hash, contents] of this.contents) {
      if (inUse.has(hash) || !(contents instanceof Relation) || contents.size < SMALLEST_SPILLED) continue;
      this.spill.write(hash, contents);
      this.contents.delete(hash);
    }
    collectGarbage();
  }

  private discardUnfinished(): void {
    this.open.length = 0;
    this.budget.watch = undefined;
    for (const [hash, contents] of this.contents) {
      if (contents instanceof Relation && !contents.complete) this.contents.delete(hash);
    }
  }
}
