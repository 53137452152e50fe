/**
 * @name Key in the source
 * @description A key that is written in the source can be read from any copy of the program, and
 *              cannot be changed without a new release.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.1
 * @precision high
 * @id swift/hardcoded-key
 * @tags security
 *       external/cwe/cwe-321
 */

import swift
import quern.ir.Values
import quern.program.Semantics

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    node.(ConstantInstruction).getKind() = "string" and
    node.(ConstantInstruction).getValue().length() > 3
    or
    node instanceof AllocateInstruction and
    forex(Instruction element | element = node.getAnOperand() |
      element.(ConstantInstruction).getKind() = "number"
    )
  }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "key-material") }

  /** A name of a file, or a part of a key, is no key. */
  predicate isBarrierOut(DataFlow::Node node) {
    node =
      any(CallInstruction call)
          .getNamedArgument(["contentsOfFile", "contentsOf", "fileURLWithPath"]) or
    node = any(OperatorInstruction join).getAnOperand()
  }
}

module Flow = TaintTracking::Global<Config>;

import Flow::PathGraph
import quern.ir.Instructions

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This key is $@.", source.getNode(), "written in the source"
