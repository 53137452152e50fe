import type { Table, ValuePool, ValueType } from "../../store/values.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import { keepingTo, type Resource } from "../../support/limits.ts";
import type { CompiledPredicate } from "../compiled.ts";
import { Constructors } from "../operators/construct.ts";
import type { Environment } from "../plan/plan.ts";
import type { Contents, Preparing } from "../plan/prepare.ts";
import type { Input } from "../program.ts";
import { emptyPool } from "../relations/pool.ts";
import { Relation } from "../relations/relation.ts";
import { scratch } from "../relations/vectors.ts";
import { runNested } from "../trampoline.ts";
import { Budget, type EvaluationStopped, type Evidence, type Limits } from "./budget.ts";
import { computeUnit, rowsOf, type Workplace } from "./compute.ts";
import { Lifetimes } from "./lifetimes.ts";
import { sampleEntities, type TypedRows } from "./sample-entities.ts";
import { Spill } from "./spill.ts";

/** The rows that a program reads from outside. */
export interface Inputs {
  /** The pool in which the tables are coded. Evaluation adds to it. */
  readonly values: ValuePool;
  /** An absent input is an empty table. Rows may repeat. */
  load(input: Input, types: readonly ValueType[]): Table;
  readonly memory?: Memory;
  /** By hash, the predicates that passed a limit on these inputs. Asking for one throws at once. */
  readonly hopeless?: ReadonlyMap<string, EvaluationStopped>;
}

/** The rows of predicates from earlier runs on the same inputs. */
export interface Memory {
  /** The id of the next entity to be constructed. The rows that it recalls hold none from there on. */
  nextEntity: number;
  recall(predicate: CompiledPredicate): Table | undefined;
  /** `work` is the rows that were processed for it. The table is only lent. */
  offer(predicate: CompiledPredicate, rows: Table, work: number, budget: Pick<Budget, "canSpare">): void;
}

/** Smaller relations are not worth writing out. */
const SMALLEST_SPILLED = 1 << 12;

/** A relation that holds this share of the memory limit has a part in reaching it. */
const LARGE_SHARE = 1 / 16;
/** A predicate that takes this share of a limit by itself is why it was reached. Rows are small beside the strings in them. */
const CULPRIT_SHARE: Readonly<Record<Resource, number>> = { time: 1 / 2, memory: 1 / 16, heap: 1 / 256 };

/** Computes predicates on demand, each at most once, and frees each when nothing is left to read it. */
export class Evaluator {
  private readonly workplace: Workplace;
  private readonly memory: Memory | undefined;
  private readonly lifetimes: Lifetimes;
  /** By hash, so that queries share the work that they have in common. */
  private readonly contents = new Map<string, Contents>();
  /** Those being computed, innermost last. */
  private readonly open: CompiledPredicate[] = [];
  /** When one of those last began or ended. */
  private turnedAt = 0;
  /** Of the predicates in `contents`. */
  private readonly types = new Map<string, readonly ValueType[]>();
  /** What `evaluate` has given since `beginQuery`, which the caller may pass a limit in decoding. */
  private results: TypedRows[] = [];
  private readonly hopeless: Inputs["hopeless"];
  private readonly spill = new Spill();
  /** The work of the predicates that are finished. */
  private charged = 0;

  /** `wanted` lists the predicates that will be asked for. Asking for others, or twice, only costs time. */
  constructor(inputs: Inputs, wanted: readonly CompiledPredicate[], limits: Limits = {}) {
    const { values, load, memory } = inputs;
    const contentsOf: Environment["contentsOf"] = ({ hash }) => this.contents.get(hash);
    const budget = Object.assign(new Budget(limits), {
      relieve: (): void => this.relieve(),
      investigate: (resource: Resource): Evidence => this.investigate(resource),
    });
    this.hopeless = inputs.hopeless;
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

  /** The time limit counts from here. */
  beginQuery(): void {
    this.budget.restartClock();
    this.results = [];
  }

  /**
   * The distinct rows of a predicate, in no particular order. After an error others can still be evaluated, unless it was
   * for want of memory: that may stop the evaluator at any allocation, with an index half built.
   */
  evaluate(root: CompiledPredicate): Table {
    const height = scratch.height;
    try {
      const rows = keepingTo(this.budget, () => {
        if (!this.contents.has(root.hash)) runNested(root, (predicate) => this.compute(predicate));
        return Object.assign(rowsOf(this.contents.get(root.hash) as Contents), { isBorrowed: true });
      });
      this.results.push({ types: root.types, rows: { columns: rows.columns, size: rows.size } });
      return rows;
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
    this.contents.clear();
    this.results = [];
  }

  private *compute(predicate: CompiledPredicate): Preparing<void> {
    const members = predicate.component ?? [predicate];
    const stop = this.hopeless?.get(predicate.hash);
    if (stop !== undefined) throw stop;
    for (const { hash, types } of members) this.types.set(hash, types);
    const kept = this.spill.read(predicate.hash) ?? this.memory?.recall(predicate);
    if (kept !== undefined) {
      this.contents.set(predicate.hash, Relation.of(kept));
      if (predicate.component === undefined) this.lifetimes.computed(predicate);
      return;
    }
    const { budget } = this;
    const [before, chargedBefore] = [budget.rows, this.charged];
    this.open.push(predicate);
    this.turnedAt = performance.now();
    yield* computeUnit(predicate, this.workplace);
    this.turnedAt = performance.now();
    this.workplace.gatherer = undefined;
    this.open.pop();
    const work = budget.rows - before - (this.charged - chargedBefore);
    this.charged += work;
    budget.enter(undefined);
    for (const member of members) {
      const contents = this.contents.get(member.hash) as Contents;
      budget.profiler?.finished(member, contents.size);
      if (contents instanceof Relation) this.memory?.offer(member, contents, work, budget);
    }
    this.lifetimes.computed(predicate);
  }

  private free(hash: string): void {
    const contents = this.contents.get(hash);
    if (contents instanceof Relation) contents.dispose();
    this.contents.delete(hash);
    this.types.delete(hash);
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
    emptyPool();
  }

  /** The rows at fault are those that the running predicate has made and reads, and any that hold much of the memory. */
  private investigate(resource: Resource): Evidence {
    const { constructors, gatherer, budget } = this.workplace;
    const running = this.open.at(-1);
    if (running === undefined) return { entities: sampleEntities(this.results, constructors), culprits: [] };
    const rowsOfAll = (hashes: Iterable<string>): TypedRows[] =>
      [...hashes].flatMap((hash) => {
        const [rows, types] = [this.contents.get(hash), this.types.get(hash)];
        return rows instanceof Relation && types !== undefined ? { types, rows } : [];
      });
    const share = ({ rows }: TypedRows): number => (4 * rows.size * rows.columns.length) / budget.memoryLimit;
    const members = running.component ?? [running];
    const own = new Set(members.map(({ hash }) => hash));
    const made = gatherer === undefined ? rowsOfAll(own) : [{ types: running.types, rows: gatherer.rows }];
    const read = new Set(members.flatMap(({ inputs }) => inputs.map(({ hash }) => hash)));
    const others = [...this.contents.keys()].filter(
      (hash) =>
        !own.has(hash) &&
        (read.has(hash) ||
          (resource === "memory" && rowsOfAll([hash]).some((rows) => share(rows) > LARGE_SHARE))),
    );
    const taken =
      resource === "time"
        ? (performance.now() - this.turnedAt) / budget.timeLimit
        : made.reduce((sum, rows) => sum + share(rows), 0);
    return {
      entities: sampleEntities([...made, ...rowsOfAll(others)], constructors),
      culprits: taken > CULPRIT_SHARE[resource] ? members : [],
    };
  }

  private discardUnfinished(): void {
    this.open.length = 0;
    this.workplace.gatherer = undefined;
    this.budget.watch = undefined;
    for (const [hash, contents] of this.contents) {
      if (contents instanceof Relation && !contents.complete) this.contents.delete(hash);
    }
  }
}
