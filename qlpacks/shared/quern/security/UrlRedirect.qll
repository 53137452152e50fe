/** Provides the flow of untrusted data into the hosts of redirections. */

private import internal.Injection

/** Holds if `url` is known to stay on a fixed site once `test` has had `outcome`. */
predicate fixesHost(Node test, Node url, boolean outcome) {
  exists(Node prefix |
    isPrefixTest(test, url, prefix, outcome) and
    aStringOf(prefix).regexpMatch("\\w+://[^/]+/.*|/\\w.*")
  )
  or
  exists(LoadInstruction host |
    host.getName() = ["netloc", "Host", "host", "hostname", "origin"] and
    url =
      [
        originOf(host.getBase()).(InvokeNode).getArgument(0),
        any(Node base | base = host.getBase() and host.getName() = "Host")
      ]
  |
    test = host and outcome = false
    or
    isOneOfConstants(test, host, outcome)
    or
    isMembership(test, host, _, outcome)
  )
  or
  exists(InvokeNode host |
    host.getCalleeName() = ["getHost", "Hostname"] and
    url = host.getReceiver() and
    isOneOfConstants(test, host, outcome)
  )
  or
  exists(InvokeNode call |
    call = test and
    call.getCalleeName()
        .regexpMatch("(?i)_?(is_?)?(local|relative|safe|valid)_?(ur[il]|redirect)\\w*|is_?relative_?path")
  |
    url = call.getArgument(0) and outcome = true
  )
}

/** Provides the flow, and the classes that add to it. */
module UrlRedirect {
  private string kind() { result = "url-redirection" }

  import Customisation<kind/0>

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { Defaults::isSource(node) and not hasTrait(node, "own-url") }

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier(Node node) {
      Defaults::isBarrier(node) or node = Guarded<fixesHost/3>::getANode()
    }

    predicate isBarrierOut(Node node) { comesAfterHost(node) }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
