/** Provides the flow of stack traces into responses. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module StackTraceExposure {
  /** Extend this to add a source. */
  abstract class Source extends Node { }

  /** Extend this to add a barrier. */
  abstract class Sanitizer extends Node { }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { hasTrait(node, "stack-trace") or node instanceof Source }

    predicate isSink(Node node) { node = aSink(["response-body", "response-data"]) }

    predicate isBarrier(Node node) { node instanceof Sanitizer }

    predicate allowImplicitRead(Node node, DataFlow::ContentSet content) {
      isSink(node) and content = DataFlow::ContentSet::anyProperty()
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
