/**
 * @name Untrusted code runs with privileges
 * @description A job with secrets or a write token checks out a pull request, and then runs code
 *              that the pull request controls.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision very-high
 * @id actions/untrusted-checkout/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from UntrustedCheckout checkout, PoisonableStep step, Event event
where
  isPrivilegedPoisoning(checkout, event, "code") and
  step = checkout.getAPoisonedStep() and
  isExposed(step, event, "code")
select step, checkout, step,
  "This step runs the code of an outsider's pull request, from $@, with the privileges of the $@ event.",
  checkout, "this checkout", event, event.getName()
