/** Provides the flow of untrusted objects, which can hold operators, into the queries of document stores. */

private import internal.Injection
private import quern.ir.Instructions

/** Provides the flow, and the classes that add to it. */
module NoSqlInjection {
  private string kind() { result = "nosql-injection" }

  import Customisation<kind/0>

  private predicate isPlain(Node test, Node checked, boolean outcome) {
    isTypeTest(test, checked, outcome, ["string", "str"]) and
    not isTypeTest(test, checked, outcome, ["dict", "list"])
    or
    isTypeTest(test, checked, outcome.booleanNot(), ["object", "dict"]) and outcome = [true, false]
  }

  private module Config implements DataFlow::StateConfigSig {
    class FlowState extends string {
      FlowState() { this = ["text", "object"] }
    }

    predicate isSource(Node node, FlowState state) {
      Defaults::isSource(node) and
      (state = "text" or state = "object" and hasTrait(node, "structured"))
    }

    predicate isSink(Node node, FlowState state) {
      Defaults::isSink(node) and state = "object" or node = aSink("nosql-script") and state = "text"
    }

    predicate isBarrier(Node node) { Defaults::isBarrier(node) }

    import Uncertainty

    predicate isBarrier(Node node, FlowState state) {
      state = "object" and
      (
        node.(OperatorInstruction).getName() = ["+", "concat", "%", "keys"]
        or
        node instanceof InvokeNode and
        (TaintTracking::defaultTaintStep(_, node) or isAssumedFlowStep(_, node)) and
        not hasTrait(node, ["structured", "keeps-structure"])
        or
        node = Guarded<isPlain/3>::getANode()
        or
        node = optionOf(any(Origin object | object instanceof AllocateInstruction), "$eq")
      )
    }

    predicate isAdditionalFlowStep(Node input, FlowState old, Node output, FlowState new) {
      hasTrait(output, "structured") and
      input = output.(InvokeNode).getArgument(0) and
      old = "text" and
      new = "object"
    }

    predicate allowImplicitRead(Node node, DataFlow::ContentSet content) {
      Defaults::isSink(node) and content = DataFlow::ContentSet::anyProperty()
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Config>;
}
