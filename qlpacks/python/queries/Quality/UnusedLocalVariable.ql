/**
 * @name Unused local variable
 * @description A variable that is assigned and never read does nothing.
 * @kind problem
 * @problem.severity recommendation
 * @precision high
 * @id py/unused-local-variable
 * @tags maintainability
 *       external/cwe/cwe-563
 */

import python

predicate isAssigned(Name target) {
  target = any(AssignStmt assignment).getATarget() or
  target = any(AnnAssign assignment | exists(assignment.getValue())).getTarget()
}

from LocalVariable variable, Name target
where
  target = variable.getAStore() and
  isAssigned(target) and
  scopeOf(target) instanceof Function and
  not exists(variable.getARead()) and
  not variable.getId().regexpMatch("_.*|.*(unused|dummy|empty).*") and
  not exists(Call call |
    scopeOf(call) = scopeOf(target) and
    call.getFunc().(Name).getId() = ["locals", "vars", "eval", "exec"]
  )
select target, "The variable " + variable.getId() + " is never read."
