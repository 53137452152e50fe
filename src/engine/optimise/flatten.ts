/**
 * Formulas to the normal form. Each quantifier gets new variables, however often it is shared.
 *
 *     before: p(x) and exists(y | q(x, y) and (r(y) and s(y)))
 *     after:  locals 1: p(0), q(0, 1), r(1), s(1)
 */
import type { AggregateGoal, Body, Operand } from "../goals.ts";
import type { Aggregate, Formula, Predicate, Rule, Term, Variable } from "../program.ts";

/** A rule that is being optimised. */
export interface Draft {
  readonly body: Body;
  /** The number of the next new variable. */
  variables: number;
}

export function flatten(name: string, rule: Rule, numberOf: (predicate: Predicate) => number): Draft {
  const scope = new Map<Variable, number>();
  let variables = 0;

  function declare(variable: Variable): number {
    scope.set(variable, variables);
    return variables++;
  }

  function operand(term: Term): Operand {
    if (term.kind === "constant") return { type: term.type, value: term.value };
    const number = scope.get(term);
    if (number === undefined) throw new Error(`The variable ${term.name} is not declared in ${name}.`);
    return number;
  }

  function bodyOf(formula: Formula): Body {
    const body: Body = { locals: [], goals: [] };
    add(formula, body);
    return body;
  }

  function add(formula: Formula, body: Body): void {
    const { goals } = body;
    switch (formula.kind) {
      case "call":
        goals.push({ kind: "atom", input: numberOf(formula.predicate), terms: formula.terms.map(operand) });
        break;
      case "builtin":
        goals.push({ kind: "builtin", id: formula.builtin.id, terms: formula.terms.map(operand) });
        break;
      case "equal":
        goals.push({ kind: "equal", terms: [operand(formula.left), operand(formula.right)] });
        break;
      case "construct":
        goals.push({
          kind: "construct",
          tag: formula.tag,
          origin: formula.terms.findIndex(({ type }) => type === "entity"),
          terms: [...formula.terms, formula.result].map(operand),
        });
        break;
      case "and":
        for (const part of formula.parts) add(part, body);
        break;
      case "or":
        goals.push({ kind: "or", branches: alternatives(formula).map(bodyOf) });
        break;
      case "not":
        goals.push({ kind: "not", body: bodyOf(formula.body) });
        break;
      case "exists":
        for (const variable of formula.variables) body.locals.push(declare(variable));
        add(formula.body, body);
        break;
      case "aggregate":
        goals.push(aggregate(formula));
        break;
    }
  }

  function aggregate(formula: Aggregate): AggregateGoal {
    const { operator, strict, value, separator, order, position, result, contribution } = formula;
    return {
      kind: "aggregate",
      fold: {
        operator,
        strict,
        valueType: value?.type ?? "int",
        resultType: result.type,
        order: order.map(({ term, descending }) => ({ type: term.type, descending })),
      },
      variables: formula.variables.map(declare),
      range: bodyOf(formula.range),
      contribution: contribution && {
        variables: contribution.variables.map(declare),
        body: bodyOf(contribution.body),
      },
      operands: [
        ...(operator === "count" || value === undefined ? [] : [operand(value)]),
        ...(operator === "concat" ? [separator === undefined ? NO_SEPARATOR : operand(separator)] : []),
        ...order.map(({ term }) => operand(term)),
      ],
      terms: (position === undefined ? [result] : [position, result]).map(operand),
    };
  }

  for (const parameter of rule.parameters) declare(parameter);
  const body = bodyOf(rule.body);
  return { body, variables };
}

const NO_SEPARATOR: Operand = { type: "string", value: "" };

/** Unnests a chain of disjunctions without recursion: generated QL has chains of thousands. */
function alternatives(formula: Formula): Formula[] {
  const found: Formula[] = [];
  const pending = [formula];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind !== "or") found.push(next);
    else for (let index = next.parts.length - 1; index >= 0; index--) pending.push(next.parts[index]);
  }
  return found;
}
