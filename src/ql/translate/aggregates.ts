import type { AggregateOperator, Term, Variable } from "../../engine/program.ts";
import { Conjunction, equal, variable } from "../lower/formulas.ts";
import type * as Syntax from "../syntax/ast.ts";
import { isFaulty } from "../types/subtyping.ts";
import { PRIMITIVES, type Type } from "../types/types.ts";
import { argumentValue, translateExpression } from "./expressions.ts";
import { translateFormula } from "./formulas.ts";
import { type Scope, type Typed, unknown } from "./scope.ts";

const LENIENT = new Set<Syntax.AggregateName>(["count", "sum", "concat"]);

/** `scope` is the aggregate's own, and still empty. */
export function translateAggregate(scope: Scope, syntax: Syntax.Aggregate, into: Conjunction): Typed {
  if (syntax.name === "any") return anyValue(scope, syntax, into);
  const operator = syntax.name.replace("strict", "") as AggregateOperator;
  const position = syntax.index && argumentValue(scope, syntax.index, into, "int");
  const range = new Conjunction();
  const declared = scope.declare(syntax.variables, range);
  if (syntax.range !== undefined) range.add(translateFormula(scope, syntax.range));

  // Ordinarily each value of an expression is one more tuple of the range; if monotonic, it is a choice.
  const isMonotonic =
    scope.setting.monotonicAggregates && (declared.length > 0 || syntax.range !== undefined);
  const picks = isMonotonic ? new Conjunction() : range;
  const picked: Variable[] = [];
  function pick(expression: Syntax.Expression): Typed {
    const { term, type } = translateExpression(scope, expression, picks);
    if (term.kind === "variable" && (declared.includes(term) || picked.includes(term))) return { term, type };
    const column = variable("_", term.type, expression);
    picked.push(column);
    picks.add(equal(column, term));
    return { term: column, type };
  }
  const values = syntax.columns.map(({ value, label }, index) => {
    const isFixedSeparator = index > 0 && value.kind === "string";
    const typed = isFixedSeparator ? translateExpression(scope, value, picks) : pick(value);
    if (label !== undefined) scope.bind(label, typed);
    return typed;
  });
  if (values.length === 0 && declared.length === 1 && operator !== "count")
    values.push(scope.find(declared[0].name) as Typed);
  const keys = syntax.orderBy.map(({ value }) => pick(value));

  if ([...values, ...keys].some(({ type }) => isFaulty(type))) return unknown(into);
  const fault = faultIn(syntax, operator, values, keys, position);
  if (fault !== undefined) return scope.fail(into, syntax, fault);
  const type = resultType(operator, values[0]?.type);
  const result = into.fresh(type.valueType, syntax);
  const hasChoices = isMonotonic && picked.length > 0;
  into.add({
    kind: "aggregate",
    operator,
    strict: !LENIENT.has(syntax.name),
    variables: hasChoices ? declared : [...declared, ...picked],
    range: range.close(),
    contribution: hasChoices ? { variables: picked, body: picks.close() } : undefined,
    value: operator === "count" ? undefined : values[0].term,
    order: keys.map(({ term }, index) => ({ term, descending: syntax.orderBy[index].direction === "desc" })),
    separator: operator === "concat" ? values[1]?.term : undefined,
    position: position?.term,
    result,
  });
  return { term: result, type };
}

function anyValue(scope: Scope, syntax: Syntax.Aggregate, into: Conjunction): Typed {
  const declared = scope.declare(syntax.variables, into);
  into.variables.push(...declared);
  if (syntax.range !== undefined) into.add(translateFormula(scope, syntax.range));
  if (syntax.columns.length === 1) return translateExpression(scope, syntax.columns[0].value, into);
  if (syntax.columns.length === 0 && declared.length === 1) return scope.find(declared[0].name) as Typed;
  return scope.fail(into, syntax, "`any` needs one variable, or one expression after a second `|`");
}

function resultType(operator: AggregateOperator, value: Type): Type {
  switch (operator) {
    case "count":
      return PRIMITIVES.int;
    case "avg":
      return PRIMITIVES.float;
    case "sum":
    case "concat":
      return PRIMITIVES[value.valueType];
    default:
      return value;
  }
}

function faultIn(
  { name }: Syntax.Aggregate,
  operator: AggregateOperator,
  values: readonly Typed[],
  keys: readonly Typed[],
  position: { term: Term } | undefined,
): string | undefined {
  const types = values.map(({ term }) => term.type);
  if ((operator === "rank") !== (position !== undefined))
    return "`rank`, and no other aggregate, takes a position: `rank[n](...)`";
  if (position !== undefined && position.term.type !== "int") return "the position of `rank` must be an int";
  if (operator === "count") return keys.length > 0 ? `\`${name}\` takes no \`order by\`` : undefined;
  if (values.length === 0) return `\`${name}\` needs one variable, or an expression after a second \`|\``;
  if (values.length > (operator === "concat" ? 2 : 1)) return `\`${name}\` has too many expressions`;
  if (keys.some(({ term }) => term.type === "entity")) return "`order by` needs numbers, strings or dates";
  if (operator === "concat")
    return types.every((type) => type === "string")
      ? undefined
      : `\`${name}\` joins strings: call toString()`;
  if (operator === "min" || operator === "max" || operator === "rank") {
    const isOrdered = keys.length > 0 || types[0] !== "entity";
    return isOrdered
      ? undefined
      : `values of \`${values[0].type.name}\` have no order, so \`${name}\` needs \`order by\``;
  }
  if (keys.length > 0) return `\`${name}\` takes no \`order by\``;
  const isNumber =
    types[0] === "int" || types[0] === "float" || (types[0] === "bigint" && operator === "sum");
  return operator === "unique" || isNumber
    ? undefined
    : `\`${name}\` needs numbers, not \`${values[0].type.name}\``;
}
