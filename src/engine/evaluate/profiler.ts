import type { Span } from "../../support/source.ts";
import type { CompiledPredicate } from "../compiled.ts";
import { describePlan, type StageTrace } from "../plan/describe.ts";

/** What computing one predicate took. */
export interface PredicateProfile {
  readonly name: string;
  readonly span: Span | undefined;
  readonly place: string | undefined;
  /** When work on it began, on the clock of `performance.now`. */
  readonly start: number;
  /** Not counting the predicates that it reads. */
  milliseconds: number;
  rows: number;
  /** Rows that passed between the steps of its plans. */
  processed: number;
  /** How many times its plans ran: more than once only in a recursion. */
  iterations: number;
  readonly plans: string[][];
}

interface Plan {
  readonly heading: string | undefined;
  readonly first: StageTrace;
}

/** Charges time and rows to whichever predicate is running. */
export class Profiler {
  private readonly byHash = new Map<string, PredicateProfile>();
  /** Plans hold their relations, so they become text as soon as their predicate is finished. */
  private readonly plans = new Map<string, Plan[]>();
  private running: PredicateProfile | undefined;
  private since = 0;
  private rowsSince = 0;

  /** Those that were stopped show how far their plans got. */
  get predicates(): PredicateProfile[] {
    for (const [hash, profile] of this.byHash) this.describe(hash, profile);
    return [...this.byHash.values()];
  }

  /** `processed` is the evaluator's total so far. */
  switchTo(predicate: CompiledPredicate | undefined, processed: number): void {
    const now = performance.now();
    if (this.running !== undefined) {
      this.running.milliseconds += now - this.since;
      this.running.processed += processed - this.rowsSince;
    }
    this.since = now;
    this.rowsSince = processed;
    this.running = predicate && this.profileOf(predicate);
    if (this.running !== undefined) this.running.iterations++;
  }

  planned({ hash }: CompiledPredicate, heading: string | undefined, first: StageTrace): void {
    this.plans.set(hash, [...(this.plans.get(hash) ?? []), { heading, first }]);
  }

  finished(predicate: CompiledPredicate, rows: number): void {
    const profile = this.profileOf(predicate);
    profile.rows = rows;
    this.describe(predicate.hash, profile);
  }

  private describe(hash: string, profile: PredicateProfile): void {
    for (const { heading, first } of this.plans.get(hash) ?? []) {
      const lines = describePlan(first);
      if (heading !== undefined) lines.unshift(`${String(first.rows).padStart(11)}  ${heading}`);
      if (lines.length > 0) profile.plans.push(lines);
    }
    this.plans.delete(hash);
  }

  private profileOf({ hash, name, span, place }: CompiledPredicate): PredicateProfile {
    let profile = this.byHash.get(hash);
    if (profile === undefined) {
      profile = {
        name,
        span,
        place,
        start: this.since,
        milliseconds: 0,
        rows: 0,
        processed: 0,
        iterations: 0,
        plans: [],
      };
      this.byHash.set(hash, profile);
    }
    return profile;
  }
}
