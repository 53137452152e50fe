/**
 * @name Checkout of code that can change after approval
 * @description A privileged job waits for approval, but then checks out a branch that its author
 *              can still push to.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/untrusted-checkout-toctou/high
 * @tags actions
 *       security
 *       external/cwe/cwe-367
 */

import actions
import codeql.actions.security.UntrustedCode

from UntrustedCheckout checkout, Event event
where outlivesApproval(checkout, event) and not exists(checkout.getAPoisonedStep())
select checkout, "The author can replace this code after the $@ event has approved it.", event,
  event.getName()
