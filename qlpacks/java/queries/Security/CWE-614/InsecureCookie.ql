/**
 * @name Cookie without Secure
 * @description A cookie without `Secure` is also sent in clear text.
 * @kind problem
 * @problem.severity error
 * @security-severity 5.0
 * @precision medium
 * @id java/insecure-cookie
 * @tags security
 *       external/cwe/cwe-614
 */

import java
import quern.program.Semantics

predicate isSecured(DataFlow::Node cookie) {
  exists(DataFlow::CallNode setting |
    setting.getCalleeName() = "setSecure" and setting.getReceiver().getALocalSource() = cookie
  |
    not forex(DataFlow::Node value | value = setting.getArgument(0).getALocalSource() |
      value.mayHaveBooleanValue(false)
    )
  )
}

from DataFlow::CallNode call, DataFlow::InvokeNode cookie
where
  hasTrait(call.getArgument(0), "sent-cookie") and
  cookie = call.getArgument(0).getALocalSource() and
  memberOf(cookie) instanceof Constructor and
  not isSecured(cookie)
select call, "This cookie lacks Secure."
