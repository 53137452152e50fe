/** Provides the flow of untrusted origins into responses that allow credentials. */

private import quern.security.internal.Prelude

/** Provides the flow. */
module CorsMisconfiguration {
  private module Config implements DataFlow::ConfigSig {
    /** Any page can make its origin `null`. */
    predicate isSource(Node node) {
      node instanceof ActiveThreatModelSource or node.(ConstantInstruction).getValue() = "null"
    }

    predicate isSink(Node node) {
      hasTrait(node, "allowed-origin") and
      exists(Node credentials |
        hasTrait(credentials, "allows-credentials") and aConstantOf(credentials) = "true"
      |
        credentials.getEnclosingFunction() = node.getEnclosingFunction()
      )
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
