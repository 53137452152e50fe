/** Provides the flow of untrusted data into the pages that a server sends. */

private import codeql.util.Unit
private import internal.Escaping
private import internal.Injection

/** INTERNAL: Do not use. A language that runs in browsers extends this, and has a query of its own for markup. */
abstract class BrowserCode extends Unit { }

/** Holds if `call` replaces the characters that markup is made of. */
predicate escapesMarkup(Node call) { isHarmlessFor(call, "html-injection") }

/** Provides the flow, and the classes that add to it. */
module ReflectedXss {
  private string kind() { result = "html-injection" }

  import Customisation<kind/0>

  /** Holds if `setting` gives a response a type that browsers do not render. */
  private predicate isHarmlessType(Node setting) {
    hasTrait(setting, "content-type") and
    forex(string type | type = aStringOf(setting) |
      not type.regexpMatch("(?i).*(html|xml|svg|xsl).*")
    )
  }

  private predicate hasHarmlessType(Node body) {
    exists(Node setting |
      isHarmlessType(setting) and
      body = aSink("response-body") and
      setting.getEnclosingFunction() = body.getEnclosingFunction()
    |
      setting.getBlock().dominates(body.getBlock())
      or
      body.getBlock().dominates(setting.getBlock()) and
      body.getLocation().getEndLine() >= setting.getLocation().getStartLine() - 1
    )
  }

  /** Gets `body`, or the first item of a tuple. Other collections are sent as JSON. */
  private Node pageIn(Node body) {
    body = aSink("response-body") and
    not hasHarmlessType(body) and
    // A list or a dictionary is sent as JSON. An array of a declared type is a buffer.
    if exists(@ir_allocate made | made = originOf(body) and not ir_declared_types(made, _))
    then
      exists(Origin tuple |
        tuple = originOf(body) and
        ir_names(tuple, "tuple") and
        result = tuple.getOperand(0) and
        not originOf(result) instanceof @ir_allocate
      )
    else result = body
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) {
      Defaults::isSource(node) and not isFromBrowser(node) and not hasTrait(node, "not-reflected")
    }

    predicate isSink(Node node) {
      node = pageIn(_)
      or
      node instanceof Sink
      or
      not exists(BrowserCode code) and node = aSink([kind(), "js-injection"])
    }

    predicate isBarrier = Defaults::isBarrier/1;

    import Uncertainty
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
