/** Provides the flow of secrets into logs. */

private import internal.Injection
import SensitiveData
private import quern.ir.Instructions

/** Provides the flow. */
module CleartextLogging {
  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) {
      node.(SensitiveNode).getClassification() != "certificate" or
      hasTrait(node, "whole-environment")
    }

    predicate isSink(Node node) { node = aSink(["log-injection", "printed"]) }

    predicate isBarrier(Node node) {
      conceals(node)
      or
      // A secret's own fields and methods give other things.
      node instanceof LoadInstruction and
      not node instanceof SensitiveNode and
      isSource(originOf(node.getOperand(0))) and
      not isSource(node)
      or
      node instanceof IndexInstruction and
      hasTrait(originOf(node.getOperand(0)), "whole-environment") and
      not node instanceof SensitiveNode
      or
      replacesAll(node, [".", ".+", ".*"])
    }

    predicate allowImplicitRead(Node node, DataFlow::ContentSet content) {
      isSink(node) and
      originOf(node) instanceof AllocateInstruction and
      content = DataFlow::ContentSet::anyProperty()
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
