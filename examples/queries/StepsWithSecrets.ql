/**
 * @name Steps that can read a secret
 * @kind problem
 * @problem.severity recommendation
 * @id examples/steps-with-secrets
 */

import actions

from SecretsExpression secret
select secret.getEnclosingStep(), "This step can read " + secret.getExpression() + "."
