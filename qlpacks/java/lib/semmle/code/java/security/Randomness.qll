/** Provides the flow of predictable random numbers into what must not be guessed. */

private import quern.ir.Instructions
private import quern.linked.Elements
private import quern.security.internal.Prelude
private import quern.security.SensitiveData

/** Provides the flow. Numbers carry it, so it is no taint tracking. */
module InsecureRandomness {
  private predicate isPredictable(InvokeNode draw) {
    hasTrait(draw, "predictable")
    or
    draw.getCalleeName().matches("next%") and
    exists(Origin generator | generator = originOf(draw.getReceiver()) |
      typeOf([
          generator,
          originOf(any(Instruction stored | semantics().sharesField(stored, generator)))
              .(Instruction)
        ].(InvokeNode))
          .hasQualifiedName(["java.util", "java.util.concurrent"], ["Random", "ThreadLocalRandom"])
    )
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) {
      exists(InvokeNode draw | isPredictable(draw) |
        if draw.getCalleeName() = "nextBytes"
        then node = originOf(draw.getArgument(0))
        else node = draw
      )
    }

    predicate isSink(Node node) {
      hasTrait(node, "key-material")
      or
      node =
        any(InvokeNode call | memberOf(call).hasQualifiedName(_, "Cookie", ["Cookie", "setValue"]))
            .getLastArgument()
      or
      exists(Instruction write |
        write.(SensitiveNode).getClassification() = ["password", "secret"] and
        write instanceof WriteInstruction and
        node = write.getOperand(0)
      )
    }

    predicate isAdditionalFlowStep(Node input, Node output) {
      TaintTracking::defaultTaintStep(input, output)
      or
      output.(OperatorInstruction).getName() = ["*", "/", "%", "-", "&", "^"] and
      input = output.getAnOperand()
      or
      output.(InvokeNode).getCalleeName() = ["toString", "toHexString", "abs", "charAt"] and
      input = output.(InvokeNode).getArgument(0)
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = DataFlow::Global<Config>;
}
