/** Rules for formulas, from the loosest operator to the tightest: `implies`, `or`, `and`, `if`, `not`. */
import type { ComparisonOperator, Conditional, ExistsValue, Formula, Quantifier } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { expression, sum } from "./expressions.ts";
import { atVariableDecl, type, variableDecl } from "./paths.ts";
import { asExpression, asFormula, type Term } from "./terms.ts";

export function formula(cursor: Cursor): Formula {
  return asFormula(cursor, term(cursor));
}

/** A formula or an expression. */
export function term(cursor: Cursor): Term {
  let result = junction(cursor, "or");
  while (cursor.at("implies")) {
    const left = asFormula(cursor, result);
    if (left.kind === "implies") {
      cursor.report(
        left,
        "a chain of `implies` is ambiguous",
        "put parentheses around one of the implications",
      );
    }
    cursor.advance();
    const right = asFormula(cursor, junction(cursor, "or"));
    result = { kind: "implies", start: left.start, end: cursor.end, left, right };
  }
  return result;
}

function junction(cursor: Cursor, kind: "and" | "or"): Term {
  const first = junct(cursor, kind);
  if (cursor.kind !== kind) return first;
  const operands = [asFormula(cursor, first)];
  while (cursor.accept(kind)) operands.push(asFormula(cursor, junct(cursor, kind)));
  return { kind, start: first.start, end: cursor.end, operands };
}

function junct(cursor: Cursor, kind: "and" | "or"): Term {
  return kind === "or" ? junction(cursor, "and") : prefixed(cursor);
}

function prefixed(cursor: Cursor): Term {
  const { start, kind } = cursor;
  if (kind !== "not" && kind !== "if") return comparison(cursor);
  cursor.advance();
  cursor.enter();
  const result: Formula = kind === "if" ? conditional(cursor, start) : negation(cursor, start);
  cursor.leave();
  return result;
}

function negation(cursor: Cursor, start: number): Formula {
  const operand = asFormula(cursor, prefixed(cursor));
  return { kind: "not", start, end: cursor.end, operand };
}

function conditional(cursor: Cursor, start: number): Conditional {
  const condition = formula(cursor);
  cursor.expect("then");
  const whenTrue = formula(cursor);
  if (!cursor.accept("else"))
    cursor.expected("`else`", "every `if` has an `else`; `else any()` asks for nothing");
  const whenFalse = asFormula(cursor, prefixed(cursor));
  return { kind: "if", start, end: cursor.end, condition, whenTrue, whenFalse };
}

function comparison(cursor: Cursor): Term {
  const first = sum(cursor);
  const { start } = first;
  switch (cursor.kind) {
    case "=":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const left = asExpression(cursor, first);
      const operator = comparisonOperator(cursor, cursor.kind);
      const right = expression(cursor);
      return { kind: "comparison", start, end: cursor.end, operator, left, right };
    }
    case "instanceof": {
      const value = asExpression(cursor, first);
      cursor.advance();
      const tested = type(cursor);
      return { kind: "instanceof", start, end: cursor.end, value, type: tested };
    }
    case "in": {
      const value = asExpression(cursor, first);
      cursor.advance();
      if (!cursor.at("["))
        cursor.expected("a range or a set in `[...]`", "to compare with any other expression, write `=`");
      const range = expression(cursor);
      return { kind: "in", start, end: cursor.end, value, range };
    }
    default:
      return first;
  }
}

function comparisonOperator(cursor: Cursor, operator: ComparisonOperator): ComparisonOperator {
  const { start } = cursor;
  cursor.advance();
  if (operator === "=" && cursor.accept("="))
    cursor.report({ start, end: cursor.end }, "unexpected `==`", "write `=`");
  return operator;
}

export function quantifier(cursor: Cursor, kind: Quantifier["kind"]): Quantifier | ExistsValue {
  const { start } = cursor;
  cursor.advance();
  cursor.expect("(");
  if (kind === "exists" && !cursor.at("|") && !atVariableDecl(cursor)) {
    const value = expression(cursor);
    cursor.close(")");
    return { kind: "existsValue", start, end: cursor.end, value };
  }
  const variables = cursor.at("|") ? [] : cursor.commaSeparated(variableDecl);
  const first = (kind === "exists" ? cursor.accept("|") : cursor.expect("|")) ? formula(cursor) : undefined;
  const second = cursor.accept("|") ? formula(cursor) : undefined;
  cursor.close(")", first === undefined ? "`,`, `|` or `)`" : "`and`, `or` or `)`");
  const range = second === undefined ? undefined : first;
  return { kind, start, end: cursor.end, variables, range, body: second ?? first };
}
