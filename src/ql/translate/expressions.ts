/** An expression becomes a term, and adds to the nearest formula what must hold for the term to be its value. */
import { findBuiltin } from "../../engine/builtins/index.ts";
import type { ValueType } from "../../store/values.ts";
import { didYouMean } from "../../support/words.ts";
import { builtin, Conjunction, constant, or } from "../lower/formulas.ts";
import { requireType } from "../lower/types.ts";
import { resolveType } from "../names/resolve.ts";
import type * as Syntax from "../syntax/ast.ts";
import { hasAnnotation } from "../syntax/ast.ts";
import { fieldsOf, visibleField } from "../types/members.ts";
import { commonSupertype, isFaulty } from "../types/subtyping.ts";
import { PRIMITIVES } from "../types/types.ts";
import { translateAggregate } from "./aggregates.ts";
import { textOf, translateCall } from "./calls.ts";
import { type Scope, type Typed, unknown } from "./scope.ts";

export function translateExpression(scope: Scope, expression: Syntax.Expression, into: Conjunction): Typed {
  switch (expression.kind) {
    case "int":
    case "float":
    case "string":
    case "boolean":
      return { term: constant(expression.kind, expression.value), type: PRIMITIVES[expression.kind] };
    case "variable":
      return variableValue(scope, expression, into);
    case "call":
    case "memberCall":
      return translateCall(scope, expression, into, true);
    case "cast":
      return translateCast(scope, expression, into);
    case "unary": {
      const operand = translateExpression(scope, expression.operand, into);
      const isNumber = findBuiltin("negate", [operand.term.type, operand.term.type]) !== undefined;
      return expression.operator === "+" && isNumber
        ? operand
        : operate(scope, expression, "negate", [operand], into);
    }
    case "binary":
      return binary(scope, expression, into);
    case "range": {
      const bounds = [expression.low, expression.high].map((bound) =>
        translateExpression(scope, bound, into),
      );
      return operate(scope, expression, "range", bounds, into);
    }
    case "set":
      return setLiteral(scope, expression, into);
    case "aggregate":
      return translateAggregate(scope.nested(), expression, into);
    case "bindingPragma":
      return translateExpression(scope, expression.value, into);
    case "parenExpression":
      return translateExpression(scope, expression.inner, into);
    case "dontCare":
      return scope.fail(into, expression, "`_` can only be an argument of a call");
    case "super":
      return scope.fail(
        into,
        expression,
        "`super` can only be the receiver of a call",
        "write `this` for the value",
      );
    case "error":
      return unknown(into);
  }
}

/** As `translateExpression`, where `_` is allowed, and has values of the type. */
export function argumentValue(
  scope: Scope,
  argument: Syntax.Expression,
  into: Conjunction,
  type: ValueType,
): Typed {
  if (!isDontCare(argument)) return translateExpression(scope, argument, into);
  return { term: into.fresh(type, argument), type: PRIMITIVES[type] };
}

export function isDontCare(expression: Syntax.Expression): boolean {
  if (expression.kind === "bindingPragma") return isDontCare(expression.value);
  return (
    expression.kind === "dontCare" || (expression.kind === "parenExpression" && isDontCare(expression.inner))
  );
}

export function translateCast(scope: Scope, cast: Syntax.Cast | Syntax.InstanceOf, into: Conjunction): Typed {
  const type = resolveType(scope.module, cast.type);
  const value = argumentValue(scope, cast.value, into, type.valueType);
  if (!isDontCare(cast.value)) scope.requireCompatible(cast.value, value.type, type);
  const term = into.convert(value.term, type.valueType);
  requireType(into, term, type);
  return { term, type };
}

function variableValue(scope: Scope, syntax: Syntax.Variable, into: Conjunction): Typed {
  const { name } = syntax;
  const known = scope.find(name);
  const { module, member } = scope.setting;
  const { observer } = module.world;
  observer?.sought(module, syntax, {
    variables: [...scope.names(), ...(member ? fieldsOf(member.owner) : []).map((each) => each.name)],
  });
  if (known?.declared && name !== "this" && name !== "result")
    observer?.found(module, syntax, { module, syntax: known.declared, name: known.declared });
  if (known !== undefined) return known;
  const field = member && visibleField(member.owner, name);
  if (field !== undefined)
    observer?.found(module, syntax, {
      module: field.owner.module,
      syntax: field.syntax,
      name: field.syntax.name,
    });
  if (field !== undefined && member !== undefined) {
    if (module.checked && hasAnnotation(field.syntax, "deprecated"))
      module.world.deprecated(module, { ...syntax, text: name }, "field");
    return { term: into.convert(member.fieldTerm(field), field.type.valueType), type: field.type };
  }
  if (name === "this") return scope.fail(into, syntax, "`this` means something only inside a class");
  if (name === "result") {
    return scope.fail(
      into,
      syntax,
      "there is no `result` here",
      "declare the predicate with a result type in place of `predicate`",
    );
  }
  if (member !== undefined && isFaulty(member.owner)) return unknown(into);
  const names = [
    ...scope.names(),
    ...(member === undefined ? [] : fieldsOf(member.owner).map((other) => other.name)),
  ];
  return scope.fail(into, syntax, `unknown variable \`${name}\``, didYouMean(name, names));
}

const OPERATORS: Readonly<Record<Syntax.ArithmeticOperator, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
};

function binary(scope: Scope, syntax: Syntax.Binary, into: Conjunction): Typed {
  const sides = [syntax.left, syntax.right];
  let operands = sides.map((side) => translateExpression(scope, side, into));
  if (syntax.operator === "+" && operands.some(({ term }) => term.type === "string")) {
    operands = operands.map((operand, index) => textOf(scope, sides[index], operand, into));
  }
  return operate(scope, syntax, OPERATORS[syntax.operator], operands, into);
}

/** Applies an operator whose operands and result have one type, once ints beside floats are widened. */
function operate(
  scope: Scope,
  syntax: Syntax.Unary | Syntax.Binary | Syntax.Range,
  name: string,
  operands: readonly Typed[],
  into: Conjunction,
): Typed {
  if (operands.some(({ type }) => isFaulty(type))) return unknown(into);
  const type = operands.some(({ term }) => term.type === "float") ? "float" : operands[0].term.type;
  const terms = operands.map(({ term }) => into.convert(term, type));
  if (findBuiltin(name, [...terms.map((term) => term.type), type]) === undefined) {
    const operator = syntax.kind === "range" ? ".." : syntax.operator;
    const types = operands.map((operand) => `\`${operand.type.name}\``).join(" and ");
    return scope.fail(into, syntax, `\`${operator}\` does not apply to ${types}`);
  }
  const result = into.fresh(type, syntax);
  into.add(builtin(name, [...terms, result]));
  return { term: result, type: PRIMITIVES[type] };
}

function setLiteral(scope: Scope, syntax: Syntax.SetLiteral, into: Conjunction): Typed {
  const elements = syntax.elements.map((element) => {
    const branch = new Conjunction();
    return { element, branch, value: translateExpression(scope, element, branch) };
  });
  if (elements.length === 0) return unknown(into);
  let { type } = elements[0].value;
  for (const { element, value } of elements) {
    scope.requireCompatible(element, value.type, type);
    if (value.type !== type) type = commonSupertype(type, value.type);
  }
  const term = into.fresh(type.valueType, syntax);
  for (const { branch, value } of elements) branch.equate(term, value.term);
  into.add(or(elements.map(({ branch }) => branch.close())));
  return { term, type };
}
