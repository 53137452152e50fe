/** Provides the flow of untrusted data into the pages that a server sends. */

private import codeql.util.Unit
private import quern.ir.Instructions
private import quern.program.internal.text.Characters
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
    if exists(AllocateInstruction made | made = originOf(body) and not isDeclaredAs(made, _))
    then
      exists(Origin tuple |
        tuple = originOf(body) and
        isNamed(tuple, "tuple") and
        result = tuple.getOperand(0) and
        not originOf(result) instanceof AllocateInstruction
      )
    else result = body
  }

  /** Holds if `part` is the value of an attribute, as in `'<a title="' + part + '">'`. */
  private predicate isAttribute(Node part, string quote) {
    isQuotedBy(part, quote) and
    exists(string before | isBetween(part, before, _) |
      before.regexpMatch("(?s).*<\\w[^<>]*=" + quote + "[^\"'<>]*")
    )
  }

  private module Config implements DataFlow::StateConfigSig {
    /** The character that an attack can use. Once `<` is gone, a quote can still end the attribute that it is put in. */
    class FlowState extends string {
      FlowState() { this = ["<", "\"", "'"] }
    }

    predicate isSource(Node node, FlowState state) {
      Defaults::isSource(node) and
      not isFromBrowser(node) and
      not hasTrait(node, "not-reflected") and
      state = "<"
    }

    predicate isSink(Node node, FlowState state) {
      state = "<" and
      (
        node = pageIn(_)
        or
        node instanceof Sink
        or
        not exists(BrowserCode code) and node = aSink([kind(), "js-injection"])
      )
    }

    predicate isBarrier(Node node) {
      node = ModelledBarrier<kind/0>::getANode() or node instanceof Sanitizer
    }

    predicate isBarrier(Node node, FlowState state) {
      if state = "<" then escapesMarkup(node) else lacks(node, state)
    }

    predicate isAdditionalFlowStep(Node input, FlowState old, Node output, FlowState new) {
      isStepToCleared(input, output, old) and old = "<" and isAttribute(_, new)
      or
      isAttribute(input, old) and TaintTracking::defaultTaintStep(input, output) and new = "<"
    }

    import Uncertainty
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Config>;
}
