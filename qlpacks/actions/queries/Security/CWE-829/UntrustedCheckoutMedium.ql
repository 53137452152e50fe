/**
 * @name Untrusted checkout without known privileges
 * @description A job checks out the head of a pull request by name. It would be dangerous with
 *              privileges, or with another trigger.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/untrusted-checkout/medium
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.UntrustedCode

from UntrustedCheckout checkout
where not isPrivilegedContext(checkout, _)
select checkout, "This step checks out code that an outsider may have written."
