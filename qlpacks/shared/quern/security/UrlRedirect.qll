/** Provides the flow of untrusted data into the hosts of redirections. */

private import internal.Injection
private import internal.Urls

/** Holds if `url` is known to stay on a fixed site once `test` has had `outcome`. */
predicate fixesHost(Node test, Node url, boolean outcome) {
  findsOfUrl(test, url, outcome, ["known-host", "local"])
}

/** Provides the flow, and the classes that add to it. */
module UrlRedirect {
  private string kind() { result = "url-redirection" }

  import Customisation<kind/0>

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { Defaults::isSource(node) and not hasTrait(node, "own-url") }

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier(Node node) { Defaults::isBarrier(node) or node = aSafeDestination() }

    import Uncertainty

    predicate isBarrierOut(Node node) { comesAfterHost(node) }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
