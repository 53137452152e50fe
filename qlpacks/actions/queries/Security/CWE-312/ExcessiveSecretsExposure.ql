/**
 * @name All secrets are sent to the runner
 * @description An expression that uses `secrets` whole, or with a computed name, makes GitHub send
 *              every secret to the runner.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision high
 * @id actions/excessive-secrets-exposure
 * @tags actions
 *       security
 *       external/cwe/cwe-312
 */

import actions

from Reference secrets
where secrets.getPath() = ["secrets", "secrets.*"]
select secrets.getExpression(),
  "Every secret of the repository and its organisation is sent to the runner for this."
