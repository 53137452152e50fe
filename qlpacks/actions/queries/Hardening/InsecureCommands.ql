/**
 * @name Insecure workflow commands are allowed
 * @description With ACTIONS_ALLOW_UNSECURE_COMMANDS, any line that a step prints can set variables
 *              and PATH.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/insecure-commands
 * @tags actions
 *       security
 *       external/cwe/cwe-077
 */

import actions

from ScalarValue setting
where
  setting = any(Env env).getEnvVarValue("ACTIONS_ALLOW_UNSECURE_COMMANDS") and
  setting.getValue().toLowerCase() = "true"
select setting, "Whatever is printed can now set environment variables, and so run code."
