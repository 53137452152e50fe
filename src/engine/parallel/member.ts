/** One thread's part in computing a divided predicate or component. */

import { type Table, ValuePool, type ValueType } from "../../store/values.ts";
import type { ResourceLimits } from "../../support/limits.ts";
import type { CompiledPredicate, Unlinked } from "../compiled.ts";
import type { Budget } from "../evaluate/budget.ts";
import { solve } from "../evaluate/fixpoint.ts";
import { Constructors } from "../operators/construct.ts";
import type { Relation } from "../relations/relation.ts";
import { SharedRelation, type SharedRows } from "./shared-relation.ts";

/** Plain data, apart from the memory that it shares. */
export interface Assignment {
  readonly thread: number;
  readonly limits: ResourceLimits;
  readonly rules: readonly {
    readonly hash: string;
    readonly name: string;
    readonly types: readonly ValueType[];
    readonly code: string;
    readonly inputs: readonly { readonly hash: string; readonly name: string }[];
    readonly rows: SharedRows;
  }[];
  readonly tables: ReadonlyMap<string, Table>;
  /** For each thread: `ABSENT`, `BUSY`, `FAILED`, or how many rows there were in all when it ran out of work. */
  readonly states: Int32Array;
}

export const [ABSENT, BUSY, FAILED] = [-1, -2, -3];
/** A plan forgets what it has worked out after each run, so a thread lets rows gather while another is still busy. */
const WORTHWHILE_ROWS = 1 << 16;
const PAUSE_MILLISECONDS = 0.2;
const PATIENCE_MILLISECONDS = 5000;

/** A thread failed or never started, or memory is short, so the work has to be done without them. */
export class TeamFault extends Error {}

export function takePart(
  { thread, rules, states }: Assignment,
  inputs: ReadonlyMap<string, Relation>,
  budget: Budget,
): SharedRelation[] {
  const relations = rules.map(({ rows }) => new SharedRelation(rows));
  const contents = new Map([
    ...inputs,
    ...rules.map(({ hash }, index): [string, Relation] => [hash, relations[index]]),
  ]);
  const members = rules.map((rule) => ({ ...rule, span: undefined }) as unknown as Unlinked);
  for (const member of members) member.component = members;
  const begun = performance.now();

  function refresh(): number {
    for (const relation of relations) relation.refresh();
    return relations.reduce((sum, { size }) => sum + size, 0);
  }

  /** All is done once every thread has run out of work on the same rows. */
  function awaitMore(total: number): boolean {
    Atomics.store(states, thread, total);
    for (;;) {
      const others = Array.from(states, (_, other) => Atomics.load(states, other));
      const news = refresh() - total;
      if (news >= WORTHWHILE_ROWS || (news > 0 && !others.includes(BUSY))) break;
      if (news === 0 && others.every((state) => state === total)) return false;
      if (
        others.includes(FAILED) ||
        (others.includes(ABSENT) && performance.now() > begun + PATIENCE_MILLISECONDS)
      )
        throw new TeamFault();
      budget.check();
      Atomics.wait(states, thread, total, PAUSE_MILLISECONDS);
    }
    Atomics.store(states, thread, BUSY);
    return true;
  }

  Atomics.store(states, thread, BUSY);
  const environment = {
    values: new ValuePool(),
    constructors: new Constructors(),
    budget,
    contentsOf: ({ hash }: CompiledPredicate): Relation | undefined => contents.get(hash),
  };
  if (!solve(members, environment, { refresh, awaitMore }).next().done) throw new TeamFault();
  return relations;
}
