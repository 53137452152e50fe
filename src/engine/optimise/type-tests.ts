/**
 * Drops the unary tests that another goal implies, going by what columns declare themselves to be within.
 *
 *     before: Expr(e), Call(c), argument(c, e)        where argument is within (Call, Literal)
 *     after:  argument(c, e)
 */
import { type AtomGoal, type Body, type Goal, nestedBodies } from "../goals.ts";
import type { Predicate } from "../program.ts";

/** The conjunctions that hold wherever a body is evaluated, innermost first. */
interface Context {
  readonly goals: readonly Goal[];
  readonly outer: Context | undefined;
}

export class TypeTests {
  private readonly predicateAt: (input: number) => Predicate;
  private readonly supersets = new Map<Predicate, Set<Predicate>>();

  constructor(predicateAt: (input: number) => Predicate) {
    this.predicateAt = predicateAt;
  }

  drop(body: Body, context?: Context): void {
    const { goals } = body;
    // One at a time, so that two tests never vouch for each other.
    for (let index = goals.length - 1; index >= 0; index--) {
      const goal = goals[index];
      if (goal.kind === "atom" && this.isImplied(goal, goals, context)) goals.splice(index, 1);
    }
    for (const goal of goals) {
      for (const nested of nestedBodies(goal)) {
        // A strict aggregate is often best computed for all groups at once, so it keeps what binds them.
        this.drop(nested, goal.kind === "aggregate" ? undefined : { goals, outer: context });
      }
    }
  }

  private isImplied(test: AtomGoal, siblings: readonly Goal[], context: Context | undefined): boolean {
    const variable = test.terms[0];
    if (test.terms.length !== 1 || typeof variable !== "number") return false;
    const type = this.predicateAt(test.input);
    const others = { goals: siblings.filter((goal) => goal !== test), outer: context };
    return (
      others.goals.some((goal) => this.ensures(goal, variable, type, others)) ||
      this.atomEnsures(variable, type, context)
    );
  }

  /** Only atoms: an outer disjunction may itself be about to lose its tests to an inner one. */
  private atomEnsures(variable: number, type: Predicate, context: Context | undefined): boolean {
    for (let scope = context; scope !== undefined; scope = scope.outer) {
      if (scope.goals.some((goal) => goal.kind === "atom" && this.ensures(goal, variable, type, scope)))
        return true;
    }
    return false;
  }

  private ensures(goal: Goal, variable: number, type: Predicate, context: Context): boolean {
    if (goal.kind === "or") {
      return goal.branches.every(({ goals }) =>
        goals.some((inner) => this.ensures(inner, variable, type, { goals, outer: context })),
      );
    }
    if (goal.kind === "equal" && goal.terms.includes(variable)) {
      return goal.terms.some(
        (other) => typeof other === "number" && other !== variable && this.atomEnsures(other, type, context),
      );
    }
    if (goal.kind !== "atom") return false;
    const { terms } = goal;
    for (let column = terms.indexOf(variable); column >= 0; column = terms.indexOf(variable, column + 1)) {
      const predicate = this.predicateAt(goal.input);
      const declared = terms.length === 1 ? [predicate] : predicate.columns[column].within?.();
      if (declared?.some((subset) => this.isSubset(subset, type))) return true;
    }
    return false;
  }

  private isSubset(subset: Predicate, type: Predicate): boolean {
    return (
      this.supersetsOf(subset).has(type) ||
      (type.includes?.().some((member) => this.isSubset(subset, member)) ?? false)
    );
  }

  private supersetsOf(type: Predicate): Set<Predicate> {
    let found = this.supersets.get(type);
    if (found === undefined) {
      found = new Set([type]);
      for (const subset of found)
        for (const superset of subset.columns[0].within?.() ?? []) found.add(superset);
      this.supersets.set(type, found);
    }
    return found;
  }
}
