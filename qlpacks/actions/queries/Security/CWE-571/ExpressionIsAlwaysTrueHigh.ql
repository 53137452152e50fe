/**
 * @name Condition on the state of a run is always true
 * @description Text around `${{ }}`, even a final line break, makes a condition a string that is
 *              never empty.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/if-expression-always-true/high
 * @tags actions
 *       security
 *       external/cwe/cwe-571
 */

import actions
import codeql.actions.security.Fixes
import codeql.actions.security.Guards

query predicate fixes(
  If condition, string description, int startLine, int startColumn, int endLine, int endColumn,
  string replacement
) {
  mendsCondition(condition, description, startLine, startColumn, endLine, endColumn, replacement)
}

from If condition
where isAlwaysTrue(condition) and not isGate(condition)
select condition, "This condition has text outside its braces, so it is always true."
