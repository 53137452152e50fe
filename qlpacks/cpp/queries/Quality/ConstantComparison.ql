/**
 * @name Comparison with one outcome
 * @description The ranges of its operands decide this comparison before it runs.
 * @kind problem
 * @problem.severity warning
 * @precision high
 * @id cpp/constant-comparison
 * @tags maintainability
 *       external/cwe/cwe-570
 *       external/cwe/cwe-571
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.rangeanalysis.internal.Intervals
import semmle.code.cpp.rangeanalysis.internal.Ranges

predicate holds(Integer a, string relation, Integer b) {
  compares(_, _, a, relation, b) and
  (
    relation = ["<", "!="] and upperOf(a) < lowerOf(b)
    or
    relation = "<=" and upperOf(a) <= lowerOf(b)
    or
    relation = "==" and upperOf(a) = lowerOf(b) and lowerOf(a) = upperOf(b)
  )
}

/** What a macro, a `sizeof` or an `#if` earlier in the function gives may differ in another build. */
predicate dependsOnBuild(ComparisonOperation test) {
  test.isAffectedByMacro()
  or
  test.getAChild+() instanceof SizeofOperator
  or
  test.isConstant()
  or
  exists(Location branch, Location body |
    branch = any(PreprocessorBranch each).getLocation() and
    body = test.getEnclosingFunction().getBlock().getLocation()
  |
    branch.getFile() = body.getFile() and
    body.getStartLine() < branch.getStartLine() and
    branch.getStartLine() < test.getLocation().getStartLine()
  )
}

predicate always(Instruction test, boolean outcome) {
  exists(Integer a, string relation, Integer b |
    compares(test, outcome, a, relation, b) and holds(a, relation, b)
  )
}

/** The comparison that makes it so has its own alert. */
predicate isUnreachable(Instruction step) {
  exists(Instruction test, boolean outcome, IRBlock block |
    always(test, outcome) and decides(test, outcome.booleanNot(), block)
  |
    always(step, _) and block.dominates(step.getBlock())
  )
}

/** Such a test guards against a later change of type. */
predicate isDefensive(RelationalOperation test) {
  test.getLesserOperand().getValue() = "0" and
  not test.isStrict() and
  test.getGreaterOperand().getUnspecifiedType().(IntegralType).isUnsigned()
}

from ComparisonOperation test, boolean outcome, Integer left, Integer right
where
  always(valueOf(test), outcome) and
  not isUnreachable(valueOf(test)) and
  left = convertedValueOf(test.getLeftOperand()) and
  right = convertedValueOf(test.getRightOperand()) and
  not dependsOnBuild(test) and
  not isDefensive(test)
select test,
  "This is always " + outcome + ": the left is " + rangeText(left) + ", and the right is " +
    rangeText(right) + "."
