/** Provides what the audit queries list. */

private import internal.Prelude

/** Gets a sink, with its kind. */
Node anAuditedSink(string kind) { result = aSink(kind) }

/** Provides the flow of untrusted data into libraries that no model describes. */
module ExternalApis {
  /** Gets the name of the library function that takes `argument`. */
  string apiOf(Node argument) {
    exists(InvokeNode call |
      argument = call.getAnArgument() and result = semantics().externalName(call)
    |
      not semantics().summarises(call, _, _, _)
    )
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { node instanceof ActiveThreatModelSource }

    predicate isSink(Node node) { exists(apiOf(node)) }
  }

  /** The flow from the sources to those arguments. */
  module Flow = TaintTracking::Global<Config>;
}
