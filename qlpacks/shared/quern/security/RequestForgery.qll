/** Provides the flow of untrusted data into the URLs that a server requests. */

private import internal.Injection

/** Provides the flows, and the classes that add to them. */
module RequestForgery {
  private string kind() { result = "request-forgery" }

  import Customisation<kind/0>

  private predicate isFromClient(Node node) { Defaults::isSource(node) and not isFromBrowser(node) }

  private module HostConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier = Defaults::isBarrier/1;

    predicate isBarrierOut(Node node) { comesAfterHost(node) }
  }

  /** The flow that decides the host. */
  module Flow = TaintTracking::Global<HostConfig>;

  private module PathConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

    predicate isSink = Defaults::isSink/1;

    predicate isBarrier = Defaults::isBarrier/1;

    predicate isBarrierOut(Node node) { comesAfterPath(node) }
  }

  /** The flow that decides the host or the path. */
  module PathFlow = TaintTracking::Global<PathConfig>;

  private module PartialConfig implements DataFlow::ConfigSig {
    predicate isSource = isFromClient/1;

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
