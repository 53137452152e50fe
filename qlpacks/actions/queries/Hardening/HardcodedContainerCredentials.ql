/**
 * @name Registry password is written in the workflow
 * @description Everybody who can read the repository can read this password.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/hardcoded-container-credentials
 * @tags actions
 *       security
 *       external/cwe/cwe-798
 */

import actions
import codeql.actions.security.Containers

from JobContainer container, ScalarValue password
where
  password = container.getMember("credentials").getMember("password") and
  password.getValue() != "" and
  not exists(password.getAnExpression())
select password, "This password is not a secret."
