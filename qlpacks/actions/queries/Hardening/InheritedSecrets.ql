/**
 * @name All secrets are passed to a workflow
 * @description `secrets: inherit` gives the called workflow every secret, whichever it needs.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/secrets-inherit
 * @tags actions
 *       security
 *       external/cwe/cwe-250
 */

import actions

from ExternalJob job, ScalarValue secrets
where secrets = job.getMember("secrets") and secrets.getValue() = "inherit"
select secrets, "Every secret is passed to " + job.getCallee() + "."
