/**
 * @name Old version of TLS
 * @description TLS before 1.2 has known flaws.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id swift/insecure-tls
 * @tags security
 *       external/cwe/cwe-757
 */

import swift
import quern.ir.Values
import quern.program.Semantics

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    node.(LoadInstruction)
        .getName()
        .regexpMatch("TLSv1[01]|tlsProtocol1[01]?|sslProtocol[23]|DTLSv10")
  }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "tls-version") }
}

module Flow = DataFlow::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This allows $@.", source.getNode(),
  source.getNode().toString()
