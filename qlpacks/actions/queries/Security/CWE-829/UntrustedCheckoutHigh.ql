/**
 * @name Untrusted checkout in a privileged job
 * @description A job with secrets or a write token checks out a pull request. No step is known to
 *              run it, but any tool that reads a configuration file may.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/untrusted-checkout/high
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.UntrustedCode

from UntrustedCheckout checkout, Event event
where isPrivilegedPoisoning(checkout, event, "code") and not exists(checkout.getAPoisonedStep())
select checkout,
  "This step puts an outsider's files in a job that has the privileges of the $@ event.", event,
  event.getName()
