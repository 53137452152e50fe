/**
 * @name Any host name is accepted
 * @description A verifier that accepts every name lets any valid certificate stand for the
 *              server's.
 * @kind problem
 * @problem.severity error
 * @security-severity 5.9
 * @precision high
 * @id java/unsafe-hostname-verification
 * @tags security
 *       external/cwe/cwe-297
 */

import java
import quern.program.Semantics

predicate acceptsAll(IRFunction verify) {
  forex(DataFlow::Node answer |
    answer = verify.getAReturnedValue().(DataFlow::Node).getALocalSource()
  |
    answer.mayHaveBooleanValue(true)
  )
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    acceptsAll(node.(DataFlow::FunctionNode).getIRFunction())
    or
    exists(Method verify |
      verify.hasName("verify") and
      acceptsAll(verify.getIRFunction()) and
      verify.getDeclaringType() = typeOf(node.(DataFlow::InvokeNode))
    )
    or
    [memberOf(node).getName(), memberOf(node).getDeclaringType().getName()] =
      ["NoopHostnameVerifier", "ALLOW_ALL_HOSTNAME_VERIFIER"]
  }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "hostname-verifier") }
}

from DataFlow::Node verifier, DataFlow::Node use
where DataFlow::Global<Config>::flow(verifier, use)
select use, "This installs $@ that accepts any name.", verifier, "a verifier"
