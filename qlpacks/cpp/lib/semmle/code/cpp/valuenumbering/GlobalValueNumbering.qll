/** Gives one number to the expressions of a function that are sure to have the same value. */

import cpp
private import semmle.code.cpp.internal.Numbering as Numbering
private import semmle.code.cpp.internal.Order
private import semmle.code.cpp.internal.Values as Values

private Numbering::TNumber numberOf(Expr expr) {
  result = unique(Numbering::TNumber number | number = Numbering::numberOf(Values::valueOf(expr)))
}

private newtype TValue =
  Computed(Numbering::TNumber number) { number = numberOf(_) } or
  NotComputed(Expr expr) { not exists(numberOf(expr)) }

/** A value. An expression that is never evaluated, or is only assigned to, has one to itself. */
class GVN extends TValue {
  /** Gets an expression that has it, before any conversion that is not written. */
  Expr getAnExpr() { this = Computed(numberOf(result)) or this = NotComputed(result) }

  /** Gets where the first such expression is. */
  Location getLocation() { result = firstOf(this).getLocation() }

  /** Gets the text of that expression. */
  string toString() { result = firstOf(this).toString() }
}

private Expr firstOf(GVN value) {
  result = min(Expr expr | expr = value.getAnExpr() | expr order by orderOf(expr))
}

/** Gets the one value of `expr`. */
GVN globalValueNumber(Expr expr) { result.getAnExpr() = expr }
