/** Provides the uses of broken ciphers, and the flow of secrets into them and into weak hashes. */

private import internal.Injection
import SensitiveData

/** Provides the flow of secrets into hashes that are broken, and of passwords into those that are fast. */
module WeakHashing {
  private module Config implements DataFlow::StateConfigSig {
    class FlowState extends string {
      FlowState() { this = any(SensitiveNode node).getClassification() }
    }

    predicate isSource(Node node, FlowState state) {
      state = node.(SensitiveNode).getClassification()
    }

    predicate isSink(Node node, FlowState state) {
      hasTrait(node, "weak-hash-input") and exists(state)
      or
      hasTrait(node, "fast-hash-input") and state = "password"
    }

    predicate isBarrier(Node node) { conceals(node) }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Config>;
}

/** Provides the flow of secrets into broken ciphers and hashes. */
module WeakCryptography {
  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { node instanceof SensitiveNode }

    predicate isSink(Node node) { hasTrait(node, ["weak-hash-input", "weak-cipher-input"]) }

    predicate isBarrier(Node node) { conceals(node) }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;

  /** Gets a call that encrypts with a broken cipher, or in ECB mode. */
  InvokeNode aWeakEncryption() { hasTrait(result.getAnArgument(), "weak-cipher-input") }
}
