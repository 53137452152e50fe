/**
 * Provides the least and the most that an integer expression can be. Division by zero is taken not to happen, nor is a
 * signed overflow in the step of a loop. The files in `extensions/` add to the analysis when they are imported.
 */

import cpp
private import quern.ir.Instructions
private import quern.ir.IR as IR
private import semmle.code.cpp.internal.Values as Values
private import internal.Intervals
private import internal.Ranges

/** Gets the least that `expr` can be, before any conversion that is not written. */
QlBuiltins::BigInt exactLowerBound(Expr expr) {
  if Values::valueOf(expr) instanceof Integer
  then result = min(lowerOf(Values::valueOf(expr)))
  else
    if syntax_values(expr, _)
    then result = expr.getValue().toBigInt()
    else typeBounds(expr.getType(), result, _)
}

/** Gets the most that `expr` can be, before any conversion that is not written. */
QlBuiltins::BigInt exactUpperBound(Expr expr) {
  if Values::valueOf(expr) instanceof Integer
  then result = max(upperOf(Values::valueOf(expr)))
  else
    if syntax_values(expr, _)
    then result = expr.getValue().toBigInt()
    else typeBounds(expr.getType(), _, result)
}

private predicate isFloat(Expr expr) { expr.getUnspecifiedType() instanceof FloatingPointType }

/** Gets `exactLowerBound(expr)` as the nearest float. A floating-point expression has no bounds. */
float lowerBound(Expr expr) {
  result = toFloat(exactLowerBound(expr)) or isFloat(expr) and result = -1.0 / 0.0
}

/** Gets `exactUpperBound(expr)` as the nearest float. */
float upperBound(Expr expr) {
  result = toFloat(exactUpperBound(expr)) or isFloat(expr) and result = 1.0 / 0.0
}

/** Gets the least that `type` can hold. */
float typeLowerBound(Type type) {
  exists(Big least | typeBounds(type, least, _) | result = toFloat(least))
}

/** Gets the most that `type` can hold. */
float typeUpperBound(Type type) {
  exists(Big most | typeBounds(type, _, most) | result = toFloat(most))
}

/** An assignment or an increment computes in one type, and converts to another. */
private Integer aStepOf(Expr expr) {
  result = Values::valueOf(expr) and result.getAst() = expr
  or
  (expr instanceof AssignOperation or expr instanceof CrementOperation) and
  result.getAst() = expr and
  (
    result instanceof IR::OperatorInstruction
    or
    result instanceof CopyInstruction and result.getOperand(0).getAst() = expr
  )
}

/** Holds if `expr` may be more than its type can hold. */
predicate exprMightOverflowPositively(Expr expr) { mayOverflow(aStepOf(expr), true) }

/** Holds if `expr` may be less than its type can hold. */
predicate exprMightOverflowNegatively(Expr expr) { mayOverflow(aStepOf(expr), false) }

/** Holds if `expr`, or a conversion of it, may be more than its type can hold. */
predicate convertedExprMightOverflowPositively(Expr expr) {
  mayOverflow([aStepOf(expr), Values::convertedValueOf(expr)], true)
}

/** Holds if `expr`, or a conversion of it, may be less than its type can hold. */
predicate convertedExprMightOverflowNegatively(Expr expr) {
  mayOverflow([aStepOf(expr), Values::convertedValueOf(expr)], false)
}

/** Holds if `expr`, or a conversion of it, may not fit its type. */
predicate convertedExprMightOverflow(Expr expr) {
  convertedExprMightOverflowPositively(expr) or convertedExprMightOverflowNegatively(expr)
}

/** Extend this to give the bounds of some expressions yourself. */
abstract class SimpleRangeAnalysisExpr extends Expr {
  /** Gets a lower bound. For those of its parts, use `getFullyConvertedLowerBounds`. */
  abstract float getLowerBounds();

  /** Gets an upper bound. For those of its parts, use `getFullyConvertedUpperBounds`. */
  abstract float getUpperBounds();

  /** Holds if its bounds depend on those of `child`. Quern does not need to be told. */
  predicate dependsOnChild(Expr child) { none() }
}

/** Gets a lower bound of `expr` after conversions, for use in a `SimpleRangeAnalysisExpr`. */
float getFullyConvertedLowerBounds(Expr expr) {
  exists(Big low | Second::bounds(Values::convertedValueOf(expr), low, _) | result = toFloat(low))
}

/** Gets an upper bound of `expr` after conversions, for use in a `SimpleRangeAnalysisExpr`. */
float getFullyConvertedUpperBounds(Expr expr) {
  exists(Big high | Second::bounds(Values::convertedValueOf(expr), _, high) |
    result = toFloat(high)
  )
}

/** Gets an integer that is no less than `value`. No built-in turns a large float into one. */
bindingset[value]
private Big atLeast(float value) {
  exists(float whole, int unit |
    unit = 1073741824 and whole = value.minimum(2.0.pow(89)).maximum(-2.0.pow(89))
  |
    exists(int top, int middle, float rest |
      top = (whole / unit / unit).floor() and
      rest = whole - 1.0 * top * unit * unit and
      middle = (rest / unit).floor()
    |
      result =
        (top.toBigInt() * unit.toBigInt() + middle.toBigInt()) * unit.toBigInt() +
          (rest - 1.0 * middle * unit).ceil().toBigInt()
    )
  )
}

private class UserBounds extends RangeExtension {
  override predicate isGiven(Integer value) {
    value = Values::valueOf(any(SimpleRangeAnalysisExpr expr))
  }

  override predicate gives(Integer value, Big low, Big high) {
    exists(SimpleRangeAnalysisExpr expr, Big least, Big most |
      value = Values::valueOf(expr) and value.fits(least, most)
    |
      low = (-atLeast(-expr.getLowerBounds())).maximum(least) and
      high = atLeast(expr.getUpperBounds()).minimum(most)
    )
  }
}
