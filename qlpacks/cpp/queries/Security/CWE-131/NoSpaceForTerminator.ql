/**
 * @name No room for the end of a string
 * @description The length of a string does not count the zero that ends it.
 * @kind problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cpp/no-space-for-terminator
 * @tags security
 *       external/cwe/cwe-131
 *       external/cwe/cwe-120
 *       external/cwe/cwe-122
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Allocations
import semmle.code.cpp.memory.Formats

predicate isLength(Instruction size) {
  hasTrait(sourceOf(size), "text-length")
  or
  exists(OperatorInstruction scaled | scaled = sourceOf(size) and scaled.getName() = "*" |
    isLength(scaled.getAnOperand()) and
    scaled.getAnOperand().getAst().(Expr).getUnconverted() instanceof SizeofOperator
  )
}

predicate isUsedAsString(Instruction pointer) {
  hasTrait(pointer, "terminated") or pointer = any(FormattingCall call).getValueFor(["s", "S"], "")
}

from Instruction allocation
where
  isLength(aSizeOf(allocation)) and
  exists(Instruction use | makerOf([use, reloadedBy(use)]) = allocation and isUsedAsString(use))
select allocation.getAst(), "This buffer has no room for the zero that ends its string."
