/** Provides the flow of tar archives to where they are unpacked without a check. */

private import quern.security.internal.Prelude

/** Provides the flow. */
module TarSlip {
  /** Any test of an entry's name is taken for a check of it. */
  private predicate testsName(Node test, Node entry, boolean outcome) {
    exists(LoadInstruction name |
      name.getName() = ["name", "path"] and entry = name.getBase() and outcome = [true, false]
    |
      name =
        [
          test.getAnOperand(), test.(InvokeNode).getReceiver(),
          originOf(test.(InvokeNode).getAnArgument()).(InvokeNode).getAnArgument()
        ].(Instruction)
    )
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) {
      hasTrait(node, "tar-archive") and not isConstant(node.(InvokeNode).getArgument(0))
    }

    predicate isSink(Node node) { node = aSink("tar-extraction") }

    predicate isBarrier(Node node) { node = Guarded<testsName/3>::getANode() }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
