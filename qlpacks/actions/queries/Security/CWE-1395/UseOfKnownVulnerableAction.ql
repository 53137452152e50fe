/**
 * @name Action has a known vulnerability
 * @description This version of the action has a published advisory.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/vulnerable-action
 * @tags actions
 *       security
 *       external/cwe/cwe-1395
 */

import actions
import codeql.actions.security.Advisories

from Uses uses, string fixed
where isVulnerable(uses, fixed)
select uses,
  "Version " + uses.getRelease() + " of " + uses.getCallee() + " has a known vulnerability, which "
    + fixed + " fixes."
