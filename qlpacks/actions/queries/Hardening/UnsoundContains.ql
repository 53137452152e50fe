/**
 * @name List is searched as a string
 * @description `contains` on a string finds any part of it, so a name that is a part of an allowed
 *              one passes too.
 * @kind problem
 * @problem.severity warning
 * @security-severity 6.5
 * @precision high
 * @id actions/unsound-contains
 * @tags actions
 *       security
 *       external/cwe/cwe-697
 */

import actions

from CallTerm test, LiteralTerm list, Reference value
where
  test.getName() = "contains" and
  list = test.getOperand(0) and
  list.isString() and
  value = test.getOperand(1) and
  // Outsiders choose these names, where they cannot choose an event's or a system's.
  value
      .getPath()
      .regexpMatch("github\\.((head_|base_)?ref(_name)?|(triggering_)?actor|event\\..*\\.(login|ref|name|head_branch))") and
  test.getExpression().getParentNode() instanceof If
select test, "Any part of '" + list.getValue() + "' passes this test."
