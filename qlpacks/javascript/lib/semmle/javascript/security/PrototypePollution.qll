/** Provides the flow of untrusted keys to the objects that they pick, where those are then changed. */

private import quern.ir.Instructions
private import quern.security.internal.Injection

/** Provides the flow, and the classes that add to it. */
module PrototypePollution {
  private string kind() { result = "prototype-pollution" }

  import Customisation<kind/0>

  private predicate excludesPrototype(Node test, Node key, boolean outcome) {
    exists(Node other, boolean found |
      isEquality(test, key, other, found) and aStringOf(other) = "__proto__"
    |
      outcome = found.booleanNot()
    )
    or
    exists(Node list, boolean found |
      isMembership(test, key, list, found) and
      aStringOf(originOf(list).getAnOperand()) = "__proto__"
    |
      outcome = found.booleanNot()
    )
  }

  /** Every object has something under `__proto__`. */
  private predicate findsInherited(Node test, Node key, boolean outcome) {
    outcome = true and
    (
      key = test.(IndexInstruction).getOperand(1)
      or
      test.(OperatorInstruction).getName() = "in" and key = test.getOperand(0)
    )
  }

  /** `Object.prototype` is not an instance of `Object`, and has no property of a program's own. */
  private predicate isOrdinary(Node test, Node object, boolean outcome) {
    outcome = true and
    (
      test.(OperatorInstruction).getName() = "instanceof" and object = test.getOperand(0)
      or
      test.(OperatorInstruction).getName() = "in" and
      object = test.getOperand(1) and
      isConstant(test.getOperand(0))
      or
      object = test.(LoadInstruction).getBase() and
      not test.(LoadInstruction).getName() = ["constructor", "toString", "__proto__"]
      or
      test.(InvokeNode).getCalleeName() = "isArray" and object = test.(InvokeNode).getArgument(0)
    )
    or
    isTypeTest(test, object, outcome.booleanNot(), "object") and outcome = [true, false]
  }

  /** In `for (const [index, item] of list.entries())`. */
  private predicate isPosition(Node part) {
    keyOf(part) = "0" and
    exists(InvokeNode entries | entries = originOf(part.getOperand(0).getOperand(0)) |
      entries.getCalleeName() = "entries" and entries.getNumArgument() = 0
    )
  }

  private predicate isCopied(Node object) {
    object = any(Origin copy | copy instanceof AllocateInstruction).getAnOperand() or
    exists(InvokeNode call |
      call.getArgument(0) = aSink(kind()) and
      object = call.getArgument(any(int position | position = [1 .. 4]))
    )
  }

  private module Config implements DataFlow::StateConfigSig {
    class FlowState extends string {
      FlowState() { this = ["key", "prototype"] }
    }

    predicate isSource(Node node, FlowState state) { Defaults::isSource(node) and state = "key" }

    predicate isSink(Node node, FlowState state) {
      state = "prototype" and
      (
        Defaults::isSink(node)
        or
        exists(Instruction change |
          node = change.getOperand(0) and not node instanceof AllocateInstruction
        |
          change instanceof StoreInstruction or change instanceof SetIndexInstruction
        )
        or
        exists(OperatorInstruction delete |
          delete.getName() = "delete" and node = delete.getOperand(0).getOperand(0)
        )
      )
    }

    predicate isBarrier(Node node) { Defaults::isBarrier(node) }

    predicate isCheckedByName = Uncertainty::isCheckedByName/1;

    predicate isBarrier(Node node, FlowState state) {
      state = "key" and
      (
        node = aUniversalBarrier() and not node = Guarded<findsInherited/3>::getANode()
        or
        isPosition(node)
        or
        node = Guarded<excludesPrototype/3>::getANode()
        or
        exists(textBefore(node))
        or
        exists(string pattern | replacesAll(node, pattern) and exists(pattern.indexOf("_")))
        or
        node.(OperatorInstruction).getName() = ["+", "concat"] and
        aStringOf(node.getAnOperand()) != ""
      )
      or
      state = "prototype" and
      (
        node = Guarded<isOrdinary/3>::getANode() or
        isCopied(node) or
        node.(ParameterInstruction).getPosition() = -1
      )
    }

    predicate isAdditionalFlowStep(Node key, FlowState old, Node picked, FlowState new) {
      TaintTracking::defaultTaintStep(key, picked) and old = "key" and new = "key"
      or
      picked instanceof IndexInstruction and
      key = picked.getOperand(1) and
      not hasTrait(originOf(picked.getOperand(0)), "no-prototype") and
      old = "key" and
      new = "prototype"
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = DataFlow::GlobalWithState<Config>;
}
