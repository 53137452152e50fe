import { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { eachBatch, type Vectors } from "../relations/vectors.ts";

/** Rows that an operator remembers before it starts afresh, which bounds its memory. */
const CAPACITY = 1 << 22;

/** What has been made of the rows that were passed on, and must be forgotten with them. */
interface Derived {
  readonly answers: Relation;
  /** These would hold back the rows that derive the answers again. */
  readonly distincts: readonly Distinct[];
}

/** Passes on each distinct row once. */
export class Unseen implements Sink {
  private readonly seen: Relation;
  private readonly next: Sink;
  private readonly derived: Derived | undefined;

  constructor(arity: number, next: Sink, derived?: Derived) {
    this.seen = new Relation(arity);
    this.next = next;
    this.derived = derived;
  }

  get size(): number {
    return this.seen.size;
  }

  push(columns: Vectors, count: number): void {
    const { seen } = this;
    if (seen.columns.length > 0 && seen.size + (this.derived?.answers.size ?? 0) > CAPACITY) this.forget();
    const before = seen.size;
    seen.push(columns, count);
    if (seen.size - before === count) this.next.push(columns, count);
    else eachBatch(seen.columns, before, seen.size, (batch, size) => this.next.push(batch, size));
  }

  forget(): void {
    this.seen.clear();
    this.derived?.answers.clear();
    for (const distinct of this.derived?.distincts ?? []) distinct.forget();
  }
}

/** Rows to watch before judging whether duplicates are worth removing. */
const TRIAL = 1 << 17;

/** Removes duplicates between the steps of a plan. That only saves work, so it stops if it finds few. */
export class Distinct implements Sink {
  private readonly next: Sink;
  private unseen: Unseen | undefined;
  private received = 0;

  constructor(arity: number, next: Sink) {
    this.next = next;
    this.unseen = new Unseen(arity, next);
  }

  push(columns: Vectors, count: number): void {
    const distinct = this.unseen?.size ?? 0;
    if (distinct > TRIAL && distinct > 0.8 * this.received) this.unseen = undefined;
    this.received += count;
    (this.unseen ?? this.next).push(columns, count);
  }

  forget(): void {
    this.unseen?.forget();
    this.received = 0;
  }
}
