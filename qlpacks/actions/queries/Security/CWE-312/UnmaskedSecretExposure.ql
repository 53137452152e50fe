/**
 * @name Part of a secret is not masked
 * @description Logs hide a secret's whole text. A field that is parsed out of it is shown as it is.
 * @kind problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision high
 * @id actions/unmasked-secret-exposure
 * @tags actions
 *       security
 *       external/cwe/cwe-312
 */

import actions

from AccessTerm field, CallTerm parse
where
  parse = field.getOperand(0) and
  parse.getName() = "fromjson" and
  parse.getOperand(0).(Reference).getContext() = "secrets"
select field.getExpression(), "This field of a secret will not be masked in the log."
