/**
 * @name SSH host key is not checked
 * @description A client that accepts any host key cannot tell the server from an attacker in
 *              between, who then sees all that is sent.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 8.2
 * @precision high
 * @id go/insecure-hostkeycallback
 * @tags security
 *       external/cwe/cwe-322
 */

import go
import quern.ir.Values
import quern.program.Semantics

/** Holds if `function` takes a host key and never gives an error. */
predicate acceptsAll(IRFunction function) {
  exists(function.getParameter(2)) and
  forex(Instruction answer | answer = originOf(function.getAReturnedValue()) |
    answer.(ConstantInstruction).getKind() = "null"
  )
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    hasTrait(node, "accepts-any-host")
    or
    exists(IRFunction function | acceptsAll(function) |
      node = function.getClosure() or
      function = memberOf(node.(LoadInstruction)).(Callable).getIRFunction()
    )
  }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "host-key-check") }

  predicate isAdditionalFlowStep(DataFlow::Node input, DataFlow::Node output) {
    output.(DataFlow::CallNode).getCalleeName() = "HostKeyCallback" and
    input = output.(DataFlow::CallNode).getArgument(0)
  }
}

module Flow = DataFlow::Global<Config>;

import Flow::PathGraph

/** Holds if a real check can be used in its place, so that whoever runs the program has chosen. */
predicate isOneChoice(DataFlow::Node check) {
  Flow::flowTo(check) and
  exists(DataFlow::Node other |
    not isConstant(other) and
    not Flow::PathGraph::nodes(any(Flow::PathNode step | step.getNode() = other), _, _)
  |
    hasTrait(other, "host-key-check") and
    other.getEnclosingFunction() = check.getEnclosingFunction()
    or
    exists(DataFlow::CallNode call, int position |
      originOf(check) = call.getATarget().getParameter(position) and
      other = call.getArgument(position)
    )
  )
}

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink) and not isOneChoice(sink.getNode())
select sink.getNode(), source, sink, "This check of the host's key is $@.", source.getNode(),
  "one that accepts any"
