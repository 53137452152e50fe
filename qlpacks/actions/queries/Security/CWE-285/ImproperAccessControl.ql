/**
 * @name A label approves later pushes
 * @description A label lets a pull request run with privileges, and goes on doing so for every
 *              commit that is pushed afterwards.
 * @kind problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id actions/improper-access-control
 * @tags actions
 *       security
 *       external/cwe/cwe-285
 */

import actions
import codeql.actions.security.UntrustedCode

from UntrustedCheckout checkout, If check, Event event
where
  isPrivilegedContext(checkout, event) and
  event.getName() = "pull_request_target" and
  (event.getAnActivityType() = "synchronize" or not event.hasProperty("types")) and
  guards(check, checkout, event, "code") and
  isLabelCheck(check) and
  not exists(AstNode other | guards(other, checkout, event, "code") and not isLabelCheck(other))
select checkout, "Once $@ has passed, each later push is checked out without approval.", check,
  "this label check"
