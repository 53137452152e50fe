/** Programs as text, for the reports of failed tests. */
import type { Aggregate, Formula, Predicate, Term } from "../../../src/engine/program.ts";
import { keyOf } from "../reference/evaluator.ts";

export function showPredicate(predicate: Predicate): string {
  const definition = predicate.define();
  const columns = predicate.columns.map(({ type, within }, i) =>
    [
      within?.()[0]?.name ?? type,
      ...(definition.kind === "rule" ? [definition.parameters[i].name] : []),
    ].join(" "),
  );
  const head = `${predicate.name}(${columns.join(", ")})`;
  if (definition.kind === "input") return head;
  if (definition.kind === "rule") return `${head} { ${show(definition.body)} }`;
  const inputs = definition.kind === "closure" ? [definition.step] : definition.inputs;
  return `${head} of ${inputs.map(({ name }) => name).join(", ")}`;
}

function list(terms: readonly (Term | undefined)[]): string {
  return terms.flatMap((t) => (t ? (t.kind === "variable" ? t.name : keyOf([t.value])) : [])).join(", ");
}

function show(formula: Formula): string {
  switch (formula.kind) {
    case "call":
      return `${formula.predicate.name}(${list(formula.terms)})`;
    case "builtin":
      return `${formula.builtin.name}(${list(formula.terms)})`;
    case "equal":
      return `${list([formula.left])} = ${list([formula.right])}`;
    case "construct":
      return `${list([formula.result])} = ${formula.tag}(${list(formula.terms)})`;
    case "and":
      return formula.parts.map(show).join(" and ") || "any()";
    case "or":
      return `(${formula.parts.map(show).join(" or ") || "none()"})`;
    case "not":
      return `not (${show(formula.body)})`;
    case "exists":
      return `exists(${list(formula.variables)} | ${show(formula.body)})`;
    case "aggregate":
      return showAggregate(formula);
  }
}

function showAggregate(a: Aggregate): string {
  const name = `${a.strict ? "strict" : ""}${a.operator}${a.position ? `[${list([a.position])}]` : ""}`;
  const picked = a.contribution
    ? `any(${list(a.contribution.variables)} | ${show(a.contribution.body)}) `
    : "";
  const order = a.order
    .map(({ term, descending }) => ` by ${list([term])}${descending ? " desc" : ""}`)
    .join("");
  const folded = `${picked}${list([a.value, a.separator])}${order}`;
  return `${list([a.result])} = ${name}(${list(a.variables)} | ${show(a.range)} | ${folded})`;
}
