/** Provides the flow of untrusted data into the URLs that a server requests. */

private import internal.Injection
private import internal.Urls

/** Provides the flows, and the classes that add to them. */
module RequestForgery {
  private string kind() { result = "request-forgery" }

  import Customisation<kind/0>

  private predicate isFromClient(Node node) { Defaults::isSource(node) and not isFromBrowser(node) }

  private module HostConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

    import Uncertainty

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier(Node node) { Defaults::isBarrier(node) or node = aUrlOfKnownHost() }

    predicate isBarrierOut(Node node) { comesAfterHost(node) }
  }

  /** The flow that decides the host. */
  module Flow = TaintTracking::Global<HostConfig>;

  private module PathConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

    import Uncertainty

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier = HostConfig::isBarrier/1;

    predicate isBarrierOut(Node node) { comesAfterPath(node) }
  }

  /** The flow that decides the host or the path. */
  module PathFlow = TaintTracking::Global<PathConfig>;

  private module PartialConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

    import Uncertainty

    predicate isSink(Node node) { Defaults::isSink(node) or node = aSink("request-path") }

    predicate isBarrier = Defaults::isBarrier/1;
  }

  /** The flow into any part of the URL. */
  module PartialFlow = TaintTracking::Global<PartialConfig>;

  /** Gets the request that `url` is for. */
  Node requestOf(Node url) {
    result.(ClientRequest).getUrl() = url
    or
    (url instanceof Sink or url = aSink("request-path")) and result = url
  }
}
