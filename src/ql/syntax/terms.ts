/**
 * A `(` or a call may open a formula or an expression. The parser reads either as a term, without
 * backtracking, and the place where the term ends up decides what it has to be.
 */
import type { ErrorNode, Expression, Formula } from "./ast.ts";
import type { Cursor } from "./cursor.ts";

export type Term = Formula | Expression;

type OnlyFormula = Exclude<Formula, Expression>;

const FORMULA_KINDS: ReadonlySet<Term["kind"]> = new Set<OnlyFormula["kind"]>([
  "and",
  "or",
  "implies",
  "if",
  "not",
  "exists",
  "forall",
  "forex",
  "existsValue",
  "comparison",
  "instanceof",
  "in",
  "constant",
  "parenFormula",
]);

export function isOnlyFormula(term: Term): term is OnlyFormula {
  return FORMULA_KINDS.has(term.kind);
}

export function asFormula(cursor: Cursor, term: Term): Formula {
  if (term.kind === "call" || term.kind === "memberCall" || term.kind === "error" || isOnlyFormula(term))
    return term;
  if (term.kind === "parenExpression") {
    return { kind: "parenFormula", start: term.start, end: term.end, inner: asFormula(cursor, term.inner) };
  }
  const hint =
    term.kind === "boolean"
      ? "`any()` always holds and `none()` never does"
      : "compare it with something, or ask whether it has a value with `exists(...)`";
  cursor.report(term, "expected a formula, found an expression", hint);
  return misplaced(term);
}

export function asExpression(cursor: Cursor, term: Term): Expression {
  if (!isOnlyFormula(term)) return term;
  cursor.report(term, "expected an expression, found a formula", "a formula holds or not, and has no value");
  return misplaced(term);
}

function misplaced(inner: Term): ErrorNode {
  return { kind: "error", start: inner.start, end: inner.end, inner };
}
