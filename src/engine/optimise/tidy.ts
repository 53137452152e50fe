/**
 * Removes equalities by substitution, folds truth and falsehood, and unnests what can be.
 *
 *     before: locals y: y = x, p(y), (false or q(y)), not false
 *     after:  p(x), q(x)
 */
import { type AggregateGoal, type Body, falseBody, type Goal, isFalse, type Operand } from "../goals.ts";

export function tidy(body: Body): void {
  new Tidier().body(body);
}

/** What takes a goal's place: itself, a truth value, or goals to merge into the conjunction. */
type Outcome = "keep" | boolean | Body;

class Tidier {
  /** By variable. One table serves the whole rule, since no variable is declared twice. */
  private readonly replacements: Operand[] = [];

  body(body: Body): void {
    for (let again = true; again; ) {
      again = false;
      this.unify(body);
      const kept: Goal[] = [];
      for (const goal of body.goals) {
        const outcome = this.goal(goal);
        if (outcome === false) {
          Object.assign(body, falseBody());
          return;
        }
        if (outcome === "keep") kept.push(goal);
        else if (outcome !== true) {
          kept.push(...outcome.goals);
          body.locals.push(...outcome.locals);
          again ||= outcome.goals.some((merged) => merged.kind === "equal");
        }
      }
      body.goals = kept;
    }
  }

  /** Replaces each local that equals something else. The equality then folds to true. */
  private unify(body: Body): void {
    let replaced = false;
    for (const goal of body.goals) {
      if (goal.kind !== "equal") continue;
      const left = this.resolve(goal.terms[0]);
      const right = this.resolve(goal.terms[1]);
      if (left === right) continue;
      if (typeof left === "number" && body.locals.includes(left)) this.replacements[left] = right;
      else if (typeof right === "number" && body.locals.includes(right)) this.replacements[right] = left;
      else continue;
      replaced = true;
    }
    if (replaced) body.locals = body.locals.filter((local) => this.replacements[local] === undefined);
  }

  private goal(goal: Goal): Outcome {
    switch (goal.kind) {
      case "or":
        goal.branches = this.branches(goal.branches);
        if (goal.branches.some((branch) => branch.goals.length === 0)) return true;
        return goal.branches.length > 1 ? "keep" : (goal.branches[0] ?? false);
      case "not": {
        const { body } = goal;
        this.body(body);
        if (body.goals.length === 0) return false;
        if (isFalse(body)) return true;
        const only = body.goals.length === 1 && body.locals.length === 0 ? body.goals[0] : undefined;
        return only?.kind === "not" ? only.body : "keep";
      }
      case "aggregate":
        return this.aggregate(goal);
      case "equal": {
        this.substitute(goal.terms);
        const [left, right] = goal.terms;
        if (typeof left === "number" || typeof right === "number") return left === right || "keep";
        return Object.is(left.value, right.value);
      }
      default:
        this.substitute(goal.terms);
        return "keep";
    }
  }

  private branches(branches: readonly Body[]): Body[] {
    const kept: Body[] = [];
    for (const branch of branches) {
      this.body(branch);
      const only = branch.goals.length === 1 && branch.locals.length === 0 ? branch.goals[0] : undefined;
      if (only?.kind === "or") for (const inner of only.branches) kept.push(inner);
      else kept.push(branch);
    }
    return kept;
  }

  private aggregate(goal: AggregateGoal): Outcome {
    this.substitute(goal.terms);
    this.substitute(goal.operands);
    this.body(goal.range);
    if (goal.contribution !== undefined) this.body(goal.contribution.body);
    return goal.fold.strict && isFalse(goal.range) ? false : "keep";
  }

  private substitute(terms: Operand[]): void {
    for (let index = 0; index < terms.length; index++) terms[index] = this.resolve(terms[index]);
  }

  private resolve(term: Operand): Operand {
    let resolved = term;
    while (typeof resolved === "number" && this.replacements[resolved] !== undefined) {
      resolved = this.replacements[resolved];
    }
    return resolved;
  }
}
