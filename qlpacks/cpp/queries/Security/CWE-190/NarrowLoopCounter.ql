/**
 * @name Loop counter narrower than its limit
 * @description A counter that is narrower than its limit may wrap around before it gets there.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.8
 * @precision high
 * @id cpp/comparison-with-wider-type
 * @tags security
 *       external/cwe/cwe-190
 *       external/cwe/cwe-197
 *       external/cwe/cwe-835
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.rangeanalysis.internal.Intervals
import semmle.code.cpp.rangeanalysis.internal.Ranges

from Loop loop, RelationalOperation test, VariableAccess counter, Expr limit, Big most
where
  test.getParent*() = loop.getCondition() and
  counter = test.getLesserOperand() and
  limit = test.getGreaterOperand() and
  counter.getUnspecifiedType().(IntegralType).getSize() <
    limit.getUnspecifiedType().(IntegralType).getSize() and
  // A count of things in memory seldom passes two thousand million.
  counter.getType().getSize() < 4 and
  valueOf(counter).(Integer).fits(_, most) and
  upperOf(valueOf(limit)) > most and
  exists(VariableAccess change |
    change = counter.getTarget().getAnAccess() and
    change.isModified() and
    loop.contains(change) and
    not loop.(ForStmt).getInitialization().contains(change)
  )
select test,
  "$@ is narrower than the " + limit.getType().getName() +
    " that it is compared with, and may never reach it.", counter, counter.getTarget().getName()
