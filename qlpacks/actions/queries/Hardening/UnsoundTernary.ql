/**
 * @name First value of `&& ||` is never chosen
 * @description In `test && a || b`, an `a` that is empty, zero or false gives `b` whatever the test
 *              says.
 * @kind problem
 * @problem.severity warning
 * @security-severity 4.0
 * @precision high
 * @id actions/unsound-ternary
 * @tags actions
 *       security
 *       external/cwe/cwe-480
 */

import actions

from BinaryTerm choice, BinaryTerm test, LiteralTerm first
where
  choice.getOperator() = "||" and
  test = choice.getOperand(0) and
  test.getOperator() = "&&" and
  first = test.getOperand(1) and
  if first.isString() then first.getValue() = "" else first.getValue() = ["0", "false", "null"]
select choice, "This is always " + choice.getOperand(1) + ", since " + first + " counts as false."
