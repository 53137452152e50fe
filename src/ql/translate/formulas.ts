import { FALSE, type Formula, TRUE } from "../../engine/program.ts";
import { and, builtin, Conjunction, conjunction, equal, not, or } from "../lower/formulas.ts";
import type * as Syntax from "../syntax/ast.ts";
import { isFaulty } from "../types/subtyping.ts";
import { translateCall } from "./calls.ts";
import { translateCast, translateExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";

export function translateFormula(scope: Scope, formula: Syntax.Formula): Formula {
  const inner = (part: Syntax.Formula): Formula => translateFormula(scope, part);
  switch (formula.kind) {
    case "and":
      return and(formula.operands.map(inner));
    case "or":
      return or(formula.operands.map(inner));
    case "not":
      return not(inner(formula.operand));
    case "implies":
      return or([not(inner(formula.left)), inner(formula.right)]);
    case "if": {
      const condition = inner(formula.condition);
      return or([and([condition, inner(formula.whenTrue)]), and([not(condition), inner(formula.whenFalse)])]);
    }
    case "exists":
    case "forall":
    case "forex":
      return quantifier(scope.nested(), formula);
    case "parenFormula":
      return inner(formula.inner);
    case "constant":
      return formula.holds ? TRUE : FALSE;
    case "error":
      return FALSE;
    default:
      return conjunction((into) => atom(scope, formula, into));
  }
}

function quantifier(scope: Scope, { kind, variables, range, body }: Syntax.Quantifier): Formula {
  const into = new Conjunction();
  into.variables.push(...scope.declare(variables, into));
  if (range !== undefined) into.add(translateFormula(scope, range));
  const claim = body === undefined ? TRUE : translateFormula(scope, body);
  const some = (last: Formula): Formula => ({
    kind: "exists",
    variables: into.variables,
    body: and([...into.parts, last]),
  });
  if (kind === "exists") return some(claim);
  const all = not(some(not(claim)));
  return kind === "forall" ? all : and([some(claim), all]);
}

type Atom =
  | Syntax.ExistsValue
  | Syntax.Comparison
  | Syntax.Membership
  | Syntax.InstanceOf
  | Syntax.Call
  | Syntax.MemberCall;

function atom(scope: Scope, formula: Atom, into: Conjunction): void {
  switch (formula.kind) {
    case "existsValue":
      translateExpression(scope, formula.value, into);
      break;
    case "comparison":
      compare(scope, formula.operator, formula.left, formula.right, into);
      break;
    case "in":
      compare(scope, "=", formula.value, formula.range, into);
      break;
    case "instanceof":
      translateCast(scope, formula, into);
      break;
    default:
      translateCall(scope, formula, into, false);
  }
}

function compare(
  scope: Scope,
  operator: Syntax.ComparisonOperator,
  leftSyntax: Syntax.Expression,
  rightSyntax: Syntax.Expression,
  into: Conjunction,
): void {
  const left = translateExpression(scope, leftSyntax, into);
  const right = translateExpression(scope, rightSyntax, into);
  scope.requireCompatible(rightSyntax, right.type, left.type);
  const type = right.term.type === "float" ? "float" : left.term.type;
  const [a, b] = [into.convert(left.term, type), into.convert(right.term, type)];
  if (operator === "=") into.add(equal(a, b));
  else if (operator === "!=") into.add(not(equal(a, b)));
  else if (a.type !== "entity" && a.type === b.type) {
    into.add(
      builtin(operator.endsWith("=") ? "lessOrEqual" : "less", operator.startsWith("<") ? [a, b] : [b, a]),
    );
  } else if (a.type === b.type && !isFaulty(left.type)) {
    scope.module.error(
      leftSyntax,
      `values of \`${left.type.name}\` have no order`,
      "compare numbers, strings or dates",
    );
  }
}
