/** Provides the flow of untrusted line breaks into logs and into the headers of responses. */

private import internal.Injection

private module WithoutLineBreaks<kindSig/0 kind> implements DataFlow::ConfigSig {
  private import Customisation<kind/0>

  predicate isSource(Node node) { Defaults::isSource(node) and not isFromBrowser(node) }

  predicate isSink = Defaults::isSink/1;

  predicate isBarrier = Defaults::isBarrier/1;

  import Uncertainty
}

/** Provides the flow into logs, and the classes that add to it. */
module LogInjection {
  private string kind() { result = "log-injection" }

  import Customisation<kind/0>

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<WithoutLineBreaks<kind/0>>;
}

/** Provides the flow into headers, and the classes that add to it. */
module ResponseSplitting {
  private string kind() { result = "response-splitting" }

  import Customisation<kind/0>

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<WithoutLineBreaks<kind/0>>;
}
