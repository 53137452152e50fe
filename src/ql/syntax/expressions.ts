/** Rules for expressions. Those that return a term pass on a formula that they meet where it stands alone. */
import { aggregate, isAggregateName } from "./aggregates.ts";
import type { BindingPragma, Cast, Closure, ErrorNode, Expression, Literal, MemberCall } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { quantifier, term } from "./formulas.ts";
import { stringValue } from "./lexer.ts";
import { afterPath, calleePath, startsPath, type } from "./paths.ts";
import { asExpression, isOnlyFormula, type Term } from "./terms.ts";

export function expression(cursor: Cursor): Expression {
  return asExpression(cursor, sum(cursor));
}

export function sum(cursor: Cursor): Term {
  let result = product(cursor);
  for (let operator = cursor.kind; operator === "+" || operator === "-"; operator = cursor.kind) {
    const left = asExpression(cursor, result);
    cursor.advance();
    const right = asExpression(cursor, product(cursor));
    result = { kind: "binary", start: left.start, end: cursor.end, operator, left, right };
  }
  return result;
}

function product(cursor: Cursor): Term {
  let result = unary(cursor);
  for (
    let operator = cursor.kind;
    operator === "*" || operator === "/" || operator === "%";
    operator = cursor.kind
  ) {
    const left = asExpression(cursor, result);
    cursor.advance();
    const right = asExpression(cursor, unary(cursor));
    result = { kind: "binary", start: left.start, end: cursor.end, operator, left, right };
  }
  return result;
}

function unary(cursor: Cursor): Term {
  cursor.enter();
  const { kind } = cursor;
  let result: Term;
  if (kind === "-" || kind === "+") result = signed(cursor, kind);
  else if (kind === "(" && atCast(cursor)) result = prefixCast(cursor);
  else result = postfix(cursor);
  cursor.leave();
  return result;
}

function signed(cursor: Cursor, operator: "+" | "-"): Expression {
  const { start } = cursor;
  cursor.advance();
  const atNumber = cursor.at("intLiteral") || cursor.at("floatLiteral");
  if (operator === "-" && atNumber && cursor.peek(1) !== ".") return number(cursor, start, -1);
  const operand = asExpression(cursor, unary(cursor));
  return { kind: "unary", start, end: cursor.end, operator, operand };
}

/** No expression ends in the name of a type, so `(T)` is always a cast. */
function atCast({ kinds, index }: Cursor): boolean {
  const after = afterPath(kinds, index + 1);
  return after >= 0 && kinds[after] === ")" && kinds[after - 1] !== "lowerId";
}

function prefixCast(cursor: Cursor): Cast {
  const { start } = cursor;
  cursor.advance();
  const target = type(cursor);
  cursor.close(")");
  const value = asExpression(cursor, unary(cursor));
  return { kind: "cast", start, end: cursor.end, postfix: false, type: target, value };
}

function postfix(cursor: Cursor): Term {
  let result = primary(cursor);
  while (cursor.accept(".")) {
    const receiver = asExpression(cursor, result);
    result = cursor.accept("(") ? postfixCast(cursor, receiver) : memberCall(cursor, receiver);
  }
  return result;
}

function postfixCast(cursor: Cursor, value: Expression): Cast {
  const target = type(cursor);
  cursor.close(")");
  return { kind: "cast", start: value.start, end: cursor.end, postfix: true, type: target, value };
}

function memberCall(cursor: Cursor, receiver: Expression): MemberCall {
  const name = cursor.name("lowerId", "a predicate");
  const closure = name.text === "" ? undefined : closureMark(cursor);
  let args: Expression[] = [];
  if (cursor.at("(")) args = argumentList(cursor);
  else cursor.expected("`(`", `only predicates can follow a dot: write \`${name.text}()\``);
  return { kind: "memberCall", start: receiver.start, end: cursor.end, receiver, name, closure, args };
}

function closureMark(cursor: Cursor): Closure | undefined {
  const { kind } = cursor;
  if ((kind !== "+" && kind !== "*") || cursor.peek(1) !== "(") return undefined;
  cursor.advance();
  return kind;
}

export function argumentList(cursor: Cursor): Expression[] {
  if (!cursor.expect("(") || cursor.accept(")")) return [];
  const args = cursor.commaSeparated(expression);
  cursor.close(")", "`,` or `)`");
  return args;
}

function primary(cursor: Cursor): Term {
  const { start, kind } = cursor;
  switch (kind) {
    case "lowerId":
      return lowerCaseStart(cursor);
    case "this":
    case "result":
      cursor.advance();
      return { kind: "variable", start, end: cursor.end, name: kind };
    case "stringLiteral": {
      const { text, end } = cursor.takeName();
      return { kind: "string", start, end, value: stringValue(text) };
    }
    case "_":
      cursor.advance();
      return { kind: "dontCare", start, end: cursor.end };
    case "(":
      return parenthesised(cursor);
    case "exists":
    case "forall":
    case "forex":
      return quantifier(cursor, kind);
    case "intLiteral":
    case "floatLiteral":
      return number(cursor, start, 1);
    case "true":
    case "false":
      cursor.advance();
      return { kind: "boolean", start, end: cursor.end, value: kind === "true" };
    case "[":
      return rangeOrSet(cursor);
    case "super":
      cursor.advance();
      return { kind: "super", start, end: cursor.end, type: undefined };
    default:
      if (kind === "none" || (kind === "any" && cursor.peek(2) === ")")) return constant(cursor);
      if (isAggregateName(kind)) return aggregate(cursor, kind);
      return startsPath(kind) ? callOrSuper(cursor) : missingTerm(cursor);
  }
}

function lowerCaseStart(cursor: Cursor): Expression {
  const next = cursor.peek(1);
  if (next === "[" && cursor.text === "pragma") return bindingPragma(cursor);
  const isQualifier =
    next === "::" || (next === "<" && afterPath(cursor.kinds, cursor.index) > cursor.index + 1);
  // The language reads `p + (x)` as a closure, whatever the spacing.
  const isClosure = (next === "+" || next === "*") && cursor.peek(2) === "(";
  if (next === "(" || isQualifier || isClosure) return callOrSuper(cursor);
  const { text, start, end } = cursor.takeName();
  return { kind: "variable", start, end, name: text };
}

function callOrSuper(cursor: Cursor): Expression {
  const { start } = cursor;
  const target = calleePath(cursor);
  if (cursor.at(".") && cursor.peek(1) === "super") {
    cursor.advance();
    cursor.advance();
    return { kind: "super", start, end: cursor.end, type: target };
  }
  const closure = closureMark(cursor);
  if (!cursor.at("(") && target.name.text !== "") {
    const hint = /^[A-Z]/.test(target.name.text)
      ? `for the values of a type, write \`any(${target.name.text} x)\`; a variable starts with a lower-case letter`
      : undefined;
    cursor.report(target, `expected an expression, found the name \`${target.name.text}\``, hint);
    return { kind: "error", start, end: cursor.end, inner: undefined };
  }
  const args = argumentList(cursor);
  return { kind: "call", start, end: cursor.end, target, closure, args };
}

function number(cursor: Cursor, start: number, sign: 1 | -1): Literal {
  const kind = cursor.at("intLiteral") ? "int" : "float";
  const { text, end } = cursor.takeName();
  const value = sign * Number(text);
  if (kind === "float") return { kind, start, end, value };
  if (value !== (value | 0)) {
    const hint = `an int has 32 bits; write \`${text}.0\` or \`"${text}".toBigInt()\``;
    cursor.report({ start, end }, "this number is out of range", hint);
  }
  return { kind, start, end, value: value | 0 };
}

function constant(cursor: Cursor): Term {
  const { start, kind } = cursor;
  cursor.advance();
  if (cursor.expect("(")) cursor.close(")");
  return { kind: "constant", start, end: cursor.end, holds: kind === "any" };
}

function parenthesised(cursor: Cursor): Term {
  const { start } = cursor;
  cursor.advance();
  const inner = term(cursor);
  cursor.close(")");
  const { end } = cursor;
  return isOnlyFormula(inner)
    ? { kind: "parenFormula", start, end, inner }
    : { kind: "parenExpression", start, end, inner };
}

function rangeOrSet(cursor: Cursor): Expression {
  const { start } = cursor;
  cursor.advance();
  const first = expression(cursor);
  if (cursor.accept("..")) {
    const high = expression(cursor);
    cursor.close("]");
    return { kind: "range", start, end: cursor.end, low: first, high };
  }
  const elements = [first];
  while (cursor.accept(",") && !cursor.at("]")) elements.push(expression(cursor));
  cursor.close("]", "`,` or `]`");
  return { kind: "set", start, end: cursor.end, elements };
}

function bindingPragma(cursor: Cursor): BindingPragma {
  const { start } = cursor;
  cursor.advance();
  cursor.advance();
  const direction = cursor.text === "only_bind_out" ? "only_bind_out" : "only_bind_into";
  if (cursor.text === direction) cursor.advance();
  else cursor.expected("`only_bind_into` or `only_bind_out`");
  cursor.close("]");
  cursor.expect("(");
  const value = expression(cursor);
  cursor.close(")");
  return { kind: "bindingPragma", start, end: cursor.end, direction, value };
}

function missingTerm(cursor: Cursor): ErrorNode {
  const afterBar = cursor.at("|") && cursor.kinds[cursor.index - 1] === "|";
  const previous = cursor.kinds[cursor.index - 1];
  const wantsFormula = FORMULA_OPENERS.has(previous);
  cursor.expected(
    wantsFormula ? "a formula" : "an expression",
    afterBar ? "for a disjunction, write `or`" : undefined,
  );
  return { kind: "error", start: cursor.end, end: cursor.end, inner: undefined };
}

const FORMULA_OPENERS: ReadonlySet<string> = new Set([
  "{",
  "and",
  "or",
  "not",
  "implies",
  "if",
  "then",
  "else",
  "where",
]);
