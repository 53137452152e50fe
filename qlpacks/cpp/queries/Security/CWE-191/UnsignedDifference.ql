/**
 * @name Unsigned difference compared with zero
 * @description An unsigned difference wraps around, and is never negative.
 * @kind problem
 * @problem.severity warning
 * @security-severity 9.8
 * @precision high
 * @id cpp/unsigned-difference-expression-compared-zero
 * @tags security
 *       external/cwe/cwe-191
 */

import cpp
import semmle.code.cpp.internal.Numbering
import semmle.code.cpp.internal.Values
import semmle.code.cpp.rangeanalysis.internal.Relations
import quern.program.Semantics
import semmle.code.cpp.rangeanalysis.internal.Intervals
import semmle.code.cpp.rangeanalysis.internal.Ranges
import quern.ir.Instructions

/** Gets a value that `value` was made from in a way that is meant to give no more. */
Instruction aCeilingOf(Instruction value) {
  result = [copiedBy(value), convertedBy(value)]
  or
  value.(OperatorInstruction).getName() = ["-", "/", "%", ">>"] and
  result = value.getOperand(0) and
  exists(value.getOperand(1))
  or
  (value.(OperatorInstruction).getName() = "&" or value instanceof PhiInstruction) and
  result = value.getAnOperand()
}

/** Gets a value that `value` was made from in a way that is meant to give no less. */
Instruction aFloorOf(Instruction value) {
  result = [copiedBy(value), convertedBy(value)]
  or
  (value.(OperatorInstruction).getName() = ["+", "|"] or value instanceof PhiInstruction) and
  result = value.getAnOperand()
}

/** Holds if the code shows that its author has kept the operands of `difference` in order. */
predicate looksOrdered(Instruction difference) {
  difference = valueOf(any(SubExpr expr)) and
  exists(TNumber greater, TNumber lesser |
    greater = numberOf(aFloorOf*(difference.getOperand(0))) and
    lesser = numberOf(aCeilingOf*(difference.getOperand(1)))
  |
    greater = lesser
    or
    exists(IRBlock block |
      isAtLeast(block, greater, lesser) and block.dominates(difference.getBlock())
    )
  )
}

predicate isAtLeast(IRBlock block, TNumber greater, TNumber lesser) {
  orders(block, greater, _, lesser)
  or
  exists(IRBlock earlier, TNumber middle | earlier = block.getImmediateDominator+() |
    orders(earlier, greater, _, middle) and orders(block, middle, _, lesser)
    or
    orders(block, greater, _, middle) and orders(earlier, middle, _, lesser)
  )
}

from RelationalOperation test, SubExpr difference
where
  (
    test.isStrict() and difference = test.getGreaterOperand()
    or
    not test.isStrict() and difference = test.getLesserOperand()
  ) and
  test.getAnOperand().getValue() = "0" and
  difference.getConvertedType().getUnspecifiedType().(IntegralType).isUnsigned() and
  mayOverflow(valueOf(difference), false) and
  not looksOrdered(valueOf(difference)) and
  not test.isInMacroExpansion()
select test, "This difference is unsigned, so it cannot be negative."
