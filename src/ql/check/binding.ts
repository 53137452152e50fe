/** Checks that a rule has finitely many solutions: some order of evaluation gives each variable its values. */
import type { Aggregate, Formula, Rule, Term, Variable } from "../../engine/program.ts";
import { memoised } from "../../support/collections.ts";
import type { SourceVariable } from "../lower/formulas.ts";
import type { BindingSets, Lowered } from "../lower/lowered.ts";

type Bound = Set<Variable>;

/** How many conjunctions may be tried again with a disjunction multiplied out. */
const DISTRIBUTION_BUDGET = 2000;

/** The variables that are left unbound under some binding set; none if the rule is sound. */
export function unboundVariables({ parameters, body }: Rule, bindingSets: BindingSets): SourceVariable[] {
  const analysis = new Analysis();
  for (const columns of bindingSets) {
    const unbound = analysis.verify([body], new Set(columns.map((column) => parameters[column])), parameters);
    if (unbound.length > 0) return unbound;
  }
  return [];
}

class Analysis {
  private readonly free = new Map<Formula, readonly Variable[]>();
  private budget = DISTRIBUTION_BUDGET;

  /** The variables that a conjunction needs, or must give as `wanted`, and does not bind. */
  verify(formulas: readonly Formula[], given: Bound, wanted: readonly Variable[]): Variable[] {
    const parts = conjuncts(formulas);
    if (parts.some(isFalse)) return [];
    const bound = this.propagate(parts, given);
    const unbound = [
      ...wanted.filter((variable) => !bound.has(variable)),
      ...parts.flatMap((part) => this.faults(part, bound)),
    ];
    if (unbound.length === 0) return unbound;
    // In `(x = 1 or y = 1) and x = y` neither is bound until the branches are taken apart.
    const choice = parts.find(
      (part) => part.kind === "or" && this.freeIn(part).some((variable) => !bound.has(variable)),
    );
    if (choice?.kind !== "or" || --this.budget < 0) return unbound;
    const rest = parts.filter((part) => part !== choice);
    for (const branch of choice.parts) {
      const remaining = this.verify([branch, ...rest], bound, wanted);
      if (remaining.length > 0) return remaining;
    }
    return [];
  }

  private faults(part: Formula, bound: Bound): Variable[] {
    if (part.kind === "or") return part.parts.flatMap((branch) => this.verify([branch], bound, []));
    const unbound = this.freeIn(part).filter((variable) => !bound.has(variable));
    if (unbound.length > 0) return unbound;
    if (part.kind === "not") return this.verify([part.body], bound, []);
    if (part.kind !== "aggregate") return unbound;
    const { range, variables, contribution } = part;
    const inRange = this.verify([range], bound, variables);
    if (inRange.length > 0 || contribution === undefined) return inRange;
    return this.verify([contribution.body], new Set([...bound, ...variables]), contribution.variables);
  }

  /** All that is bound once the parts have run in whatever order they can. */
  private propagate(parts: readonly Formula[], given: Bound): Bound {
    const bound = new Set(given);
    let waiting = parts;
    for (let before = -1; before < bound.size; ) {
      before = bound.size;
      waiting = waiting.filter((part) => {
        const isOpen = (): boolean => this.freeIn(part).some((variable) => !bound.has(variable));
        if (isOpen()) for (const variable of this.boundBy(part, bound)) bound.add(variable);
        return isOpen();
      });
    }
    return bound;
  }

  private boundBy(part: Formula, bound: Bound): readonly Variable[] {
    const has = (term: Term): boolean => term.kind === "constant" || bound.has(term);
    const free = this.freeIn(part);
    switch (part.kind) {
      case "call": {
        const { bindingSets, bindsFields } = part.predicate as Lowered;
        if (bindingSets.some((set) => set.every((column) => has(part.terms[column])))) return free;
        const isGiven = (column: number): boolean =>
          bindsFields && column > 0 && !bindingSets.flat().includes(column);
        return free.filter((variable) => isGiven(part.terms.indexOf(variable)));
      }
      case "builtin":
        return part.builtin.modes.some(({ inputs }) => inputs.every((position) => has(part.terms[position])))
          ? free
          : [];
      case "equal":
        return has(part.left) || has(part.right) ? free : [];
      case "construct":
        return part.terms.every(has) ? free : [];
      case "or": {
        const branches = part.parts
          .map((branch) => conjuncts([branch]))
          .filter((branch) => !branch.some(isFalse));
        const results = branches.map((branch) => this.propagate(branch, bound));
        return free.filter((variable) => results.every((result) => result.has(variable)));
      }
      case "aggregate": {
        const known = part.strict ? this.propagate(conjuncts([part.range]), bound) : bound;
        return this.groupOf(part).every((variable) => known.has(variable)) ? free : [];
      }
      default:
        return [];
    }
  }

  private groupOf({ range, contribution, variables }: Aggregate): Variable[] {
    const used = [
      ...this.freeIn(range),
      ...(contribution === undefined ? [] : this.freeIn(contribution.body)),
    ];
    return used.filter(
      (variable) => !variables.includes(variable) && !contribution?.variables.includes(variable),
    );
  }

  private freeIn(formula: Formula): readonly Variable[] {
    return memoised(this.free, formula, () => [
      ...new Set(this.termsIn(formula).filter((term) => term.kind === "variable")),
    ]);
  }

  private termsIn(formula: Formula): readonly Term[] {
    switch (formula.kind) {
      case "call":
      case "builtin":
        return formula.terms;
      case "equal":
        return [formula.left, formula.right];
      case "construct":
        return [...formula.terms, formula.result];
      case "and":
      case "or":
        return formula.parts.flatMap((part) => this.freeIn(part));
      case "not":
        return this.freeIn(formula.body);
      case "exists":
        return this.freeIn(formula.body).filter((variable) => !formula.variables.includes(variable));
      case "aggregate":
        return [
          ...this.groupOf(formula),
          formula.result,
          ...(formula.position === undefined ? [] : [formula.position]),
        ];
    }
  }
}

/** No variable is declared in two quantifiers of one conjunction, so these can be dropped. */
function conjuncts(formulas: readonly Formula[], found: Formula[] = []): Formula[] {
  for (const formula of formulas) {
    if (formula.kind === "and") conjuncts(formula.parts, found);
    else if (formula.kind === "exists") conjuncts([formula.body], found);
    else found.push(formula);
  }
  return found;
}

function isFalse(formula: Formula): boolean {
  return formula.kind === "or" && formula.parts.every((branch) => conjuncts([branch]).some(isFalse));
}
