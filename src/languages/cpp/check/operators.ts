/** The types and constant values of operators. One that a class overloads becomes a call. */
import { isComparison, operate, operateOn } from "../arithmetic.ts";
import type { Parser } from "../parse/parser.ts";
import type { Node, Of } from "../tree.ts";
import { commonType, fitted, numberOf, promoted } from "../types/conversions.ts";
import {
  BOOL,
  decayed,
  elementOf,
  INT,
  LONG,
  plain,
  pointerTo,
  type Type,
  UNKNOWN,
  withoutReference,
} from "../types/model.ts";
import { overloaded } from "./calls.ts";
import { constantOf, convert, isWritableReference, markAddressed } from "./conversions.ts";
import { initialValueFor } from "./initialisers.ts";

function typed(node: Node, ctype: Type, value?: bigint): Node {
  return Object.assign(node, { ctype, value: fitted(value, ctype) });
}

function truth(parser: Parser): Type {
  return parser.unit.isCpp ? BOOL : INT;
}

export function checkUnary(parser: Parser, node: Of<"Unary">): Node {
  const { operator, operand } = node;
  const call = operator === "&" ? undefined : overloaded(parser, `operator${operator}`, operand, [], node);
  if (call !== undefined) return call;
  if (operator === "&") return typed(node, pointerTo(markAddressed(operand).ctype));
  if (operator === "*") return typed(node, elementOf(decayed(operand.ctype)) ?? UNKNOWN);
  if (operator === "!") return typed(node, truth(parser), operateOn(operator, operand.value));
  if (operator.length === 2) return typed(node, operand.ctype);
  const type = promoted(operand.ctype);
  return typed(node, type, operateOn(operator, constantOf(convert(operand, type))));
}

/** The type in which an operator computes. The operands are converted to it. */
function balanced(operator: string, left: Node | undefined, leftType: Type, right: Node): Type {
  const isShift = operator === "<<" || operator === ">>";
  const type = isShift ? promoted(leftType) : commonType(leftType, right.ctype);
  if (left !== undefined) convert(left, type);
  convert(right, isShift ? promoted(right.ctype) : type);
  return type;
}

export function checkBinary(parser: Parser, node: Of<"Binary">): Node {
  const { operator, left, right } = node;
  if (operator === ",") return typed(node, right.ctype);
  if (operator === "&&" || operator === "||") {
    const isDecided = left.value !== undefined && (left.value !== 0n) === (operator === "||");
    return typed(node, truth(parser), operate(operator, left.value, isDecided ? 0n : right.value));
  }
  const call = overloaded(parser, `operator${operator}`, left, [right], node);
  if (call !== undefined) return call;
  const type = balanced(operator, left, left.ctype, right);
  const value = numberOf(type) && operate(operator, constantOf(left), constantOf(right));
  if (isComparison(operator)) return typed(node, truth(parser), value);
  const pointers =
    operator === "+" || operator === "-" ? [left, right].filter(({ ctype }) => elementOf(ctype)) : [];
  return typed(
    node,
    pointers.length === 2 ? LONG : pointers.length === 1 ? decayed(pointers[0].ctype) : type,
    value,
  );
}

export function checkAssign(parser: Parser, node: Of<"Assign">): Node {
  const { operator, left, right } = node;
  const call = overloaded(parser, `operator${operator}`, left, [right], node);
  if (call !== undefined) return call;
  if (operator !== "=") node.operation = balanced(operator.slice(0, -1), undefined, left.ctype, right);
  else
    node.right =
      right.type === "List" ? initialValueFor(parser, left.ctype, right) : convert(right, left.ctype);
  return typed(node, left.ctype);
}

export function checkConditional(node: Of<"Conditional">): Node {
  const { test, consequent = test, alternate } = node;
  const isSame = plain(consequent.ctype) === plain(alternate.ctype);
  const common = isSame ? consequent.ctype : commonType(consequent.ctype, alternate.ctype);
  const other = [consequent, alternate].find(
    ({ ctype }) => !numberOf(ctype) && !/void|nullptr/.test(plain(ctype).kind),
  );
  const type = decayed(common === UNKNOWN ? (other ?? consequent).ctype : common);
  for (const part of [node.consequent, alternate]) if (part !== undefined) convert(part, type);
  return typed(
    node,
    type,
    test.value === undefined ? undefined : constantOf(test.value === 0n ? alternate : consequent),
  );
}

export function checkIndex(parser: Parser, node: Of<"Index">): Node {
  const { object, index } = node;
  return (
    overloaded(parser, "operator[]", object, [index], node) ??
    typed(node, elementOf(object.ctype) ?? elementOf(index.ctype) ?? UNKNOWN)
  );
}

export function checkCast(node: Of<"Cast">, type: Type): Node {
  if (isWritableReference(type)) markAddressed(node.operand);
  return typed(node, withoutReference(type), node.operand.value);
}
