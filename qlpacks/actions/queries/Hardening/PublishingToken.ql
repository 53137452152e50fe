/**
 * @name Package is published with a stored token
 * @description The registry accepts short-lived tokens from GitHub, which cannot be stolen and used
 *              later.
 * @kind problem
 * @problem.severity warning
 * @security-severity 4.0
 * @precision medium
 * @id actions/use-trusted-publishing
 * @tags actions
 *       security
 *       external/cwe/cwe-522
 */

import actions
import codeql.actions.security.Releases

from Step step, SecretsExpression token
where publishesWithToken(step, token)
select step, "This step publishes with $@, where trusted publishing needs none.", token,
  "a stored token"
