/**
 * @name Code that changed after approval runs with privileges
 * @description A job waits for approval, but then checks out a branch that its author can still
 *              push to, and runs it.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id actions/untrusted-checkout-toctou/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-367
 */

import actions
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from UntrustedCheckout checkout, PoisonableStep step, Event event
where outlivesApproval(checkout, event) and step = checkout.getAPoisonedStep()
select step, checkout, step,
  "This step runs code from $@, which its author can replace after the $@ event has approved it.",
  checkout, "a moving reference", event, event.getName()
