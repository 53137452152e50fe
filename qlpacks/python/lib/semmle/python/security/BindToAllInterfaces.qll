/** Provides the flow of the addresses that mean every interface to where a socket is bound. */

private import quern.ir.Instructions
private import quern.security.internal.Prelude

/** Provides the flow. */
module BindToAllInterfaces {
  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) {
      node.(ConstantInstruction).getKind() = "string" and
      node.(ConstantInstruction).getValue() = ["", "0.0.0.0", "::", "::0"]
    }

    /** The address of a Unix socket is a path, and not a tuple. */
    predicate isSink(Node node) {
      exists(Origin tuple | tuple = tupleFor(_) and node = tuple.getOperand(0))
    }
  }

  private Origin tupleFor(Node address) {
    address = aSink("bind-address") and
    isNamed(result.(AllocateInstruction), "tuple") and
    exists(Origin origin | origin = originOf(address) |
      result = origin or result = originOf(fieldValue(origin))
    )
  }

  private Instruction fieldValue(Instruction load) {
    semantics().sharesField(result, load) or
    semantics().sharesOwnField(any(StoreInstruction store | result = store.getValue()), load)
  }

  private module WithFields implements DataFlow::ConfigSig {
    import Config

    predicate isAdditionalFlowStep(Node origin, Node target) { origin = fieldValue(target) }
  }

  /** The flow from the sources to the hosts of addresses. */
  module Flow = DataFlow::Global<WithFields>;

  /** Gets the call that binds to an address with this host. */
  InvokeNode bindingOf(Node host) { host = tupleFor(result.getArgument(0)).getOperand(0) }
}
