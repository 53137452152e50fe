/**
 * @name Unprotected cookie
 * @description A cookie without `Secure` travels in clear text, one without `HttpOnly` can be read
 *              by scripts, and one with `SameSite=None` is sent from other sites.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision high
 * @id py/insecure-cookie
 * @tags security
 *       external/cwe/cwe-614
 *       external/cwe/cwe-1004
 *       external/cwe/cwe-1275
 */

import python
import quern.program.Semantics

predicate mayBeOn(DataFlow::CallNode call, string setting) {
  exists(DataFlow::Node value | value = call.getArgByName(setting) |
    not value.mayHaveBooleanValue(false)
  )
}

/** Scripts are meant to read such a cookie, and it opens nothing. */
bindingset[name]
predicate isPreference(string name) {
  name.regexpMatch("(?i).*(language|locale|theme|time_?zone).*")
}

string flawOf(DataFlow::CallNode call) {
  hasTrait(call, "sets-cookie") and
  not isPreference([call.getArg(0), call.getArgByName("key")].getALocalSource().toString()) and
  (
    not mayBeOn(call, "secure") and result = "lacks Secure"
    or
    not mayBeOn(call, "httponly") and result = "lacks HttpOnly"
    or
    call.getArgByName("samesite").getStringValue().toLowerCase() = "none" and
    result = "has SameSite=None"
  )
}

from DataFlow::CallNode call
select call, "This cookie " + strictconcat(flawOf(call), " and ") + "."
