/** Provides the flows that only Swift has a query for. Each module has `Source`, `Sink` and `Sanitizer` to extend. */

private import quern.security.internal.Injection

/** Untrusted text in the format of a predicate. */
module PredicateInjection {
  private string kind() { result = "predicate-injection" }

  import Injection<kind/0>
}

/** Untrusted text in a process's path, arguments or environment. */
module ProcessInput {
  private string kind() { result = "command-injection" }

  import Injection<kind/0>
}

/** Untrusted HTML in a web view that has no fixed origin. */
module WebViewFetch {
  private string kind() { result = "webview-fetch" }

  import Injection<kind/0>

  private class Page extends Sink {
    Page() {
      exists(InvokeNode call, Node base |
        hasTrait(call, "loads-page") and
        this = call.getArgument(0) and
        base = call.getArgByName("baseURL")
      |
        originOf(base) instanceof ConstantInstruction or
        TaintTracking::localTaint(any(ActiveThreatModelSource source), base)
      )
    }
  }
}
