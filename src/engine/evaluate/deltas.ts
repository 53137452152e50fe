/**
 * Differentiates a recursive rule: for each recursive atom, what follows from its new rows.
 *
 *     p(x) :- a(x), (q(x) or b(x))                 Δq(x), a(x)
 *     p(x) :- a(x), not (e(x, y), not q(y))        Δq(z), e(x, z), a(x), not (e(x, y), not q(y))
 *
 * Under two negations, or in a monotonic aggregate, new rows only say which bindings to check again.
 */
import type { RuleCode } from "../compiled.ts";
import { type AggregateGoal, type AtomGoal, Copier, type Goal, someGoal } from "../goals.ts";

export interface Variant {
  readonly delta: AtomGoal;
  readonly goals: Goal[];
}

export class Differentiator {
  private readonly isRecursive: (atom: AtomGoal) => boolean;
  /** How many variables the variants use. */
  variables: number;
  readonly variants: readonly Variant[];

  constructor(rule: RuleCode, isRecursive: (atom: AtomGoal) => boolean) {
    this.isRecursive = isRecursive;
    this.variables = rule.variables;
    this.variants = this.changes(rule.body.goals, true);
  }

  /** Covers the bindings for which a conjunction may have become true or, if not `growing`, false. */
  private changes(goals: readonly Goal[], growing: boolean): Variant[] {
    return goals.flatMap((goal) => {
      const variants = this.changesOf(goal, growing);
      if (variants.length === 0) return variants;
      const siblings = goals.filter((other) => other !== goal);
      const context = growing ? siblings : this.relax(siblings);
      return variants.map(({ delta, goals: own }) => ({ delta, goals: [...own, ...context] }));
    });
  }

  private changesOf(goal: Goal, growing: boolean): Variant[] {
    if (goal.kind === "atom") return this.isRecursive(goal) ? [{ delta: goal, goals: [] }] : [];
    if (goal.kind === "or") return goal.branches.flatMap((branch) => this.changes(branch.goals, growing));
    if (!this.mentionsRecursion(goal)) return [];
    const triggers = this.triggers(goal, growing);
    return growing ? triggers.map(({ delta, goals }) => ({ delta, goals: [...goals, goal] })) : triggers;
  }

  /** Works on a copy, since the goal itself stays beside its trigger. */
  private triggers(goal: Goal, growing: boolean): Variant[] {
    const copier = new Copier(this.variables);
    const copy = copier.goal(goal);
    this.variables = copier.next;
    if (copy.kind === "not") return this.changes(copy.body.goals, !growing);
    const { range, contribution } = copy as AggregateGoal;
    return this.changes([...range.goals, ...(contribution?.body.goals ?? [])], growing);
  }

  /** Goals that held before the latest rows came imply these. */
  private relax(goals: readonly Goal[]): Goal[] {
    return goals.flatMap((goal): Goal[] => {
      if (!this.mentionsRecursion(goal)) return [goal];
      if (goal.kind !== "or") return [];
      const branches = goal.branches.map(({ locals, goals: own }) => ({ locals, goals: this.relax(own) }));
      return [{ kind: "or", branches }];
    });
  }

  private mentionsRecursion(goal: Goal): boolean {
    return someGoal(goal, (inner) => inner.kind === "atom" && this.isRecursive(inner));
  }
}
