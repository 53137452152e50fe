/** Provides the flow of untrusted data into the page, and into where a browser goes. */

private import quern.ir.Instructions
private import quern.security.internal.Injection
private import quern.security.internal.Urls

/** Text can go anywhere but the start of a URL, until it is `free`: an attacker's from its first character. */
private class Freedom extends string {
  Freedom() { this = ["text", "free"] }
}

/** The page's own URL, its query and its fragment all start with something fixed. */
private predicate startsFixed(Node source) {
  sourceNode(source,
    ["browser-url", "browser-url-query", "browser-url-fragment", "browser-url-path"])
}

private predicate cutsStart(Node input, Node output) {
  TaintTracking::defaultTaintStep(input, output) and
  (
    hasTrait(output, "cuts-start") and
    not (hasTrait(output, "substring") and aConstantOf(output.(InvokeNode).getArgument(0)) = "0")
  ) and
  not (
    hasTrait(output, "replaces-first") and
    not patternOf(output.(InvokeNode).getArgument(0)).regexpMatch(".*[#?.].*")
  )
  or
  exists(InvokeNode split | hasTrait(split, "splits") and input = split.getReceiver() |
    (output instanceof IndexInstruction or output instanceof IterateInstruction) and
    originOf(output.getOperand(0)) = split and
    not keyOf(output) = "0"
    or
    output.(InvokeNode).getCalleeName() = ["pop", "slice", "map", "forEach", "find", "at"] and
    originOf(output.(InvokeNode).getReceiver()) = split
  )
}

/** What comes before a `?` or `#` is the page's own address. */
private predicate isOwnAddress(Node part) {
  keyOf(part) = "0" and
  exists(InvokeNode split |
    split = originOf(part.getOperand(0)) and
    hasTrait(split, "splits") and
    aStringOf(split.getArgument(0)) = ["?", "#"]
  )
}

private module IntoThePage<DataFlow::ConfigSig Ends> implements DataFlow::StateConfigSig {
  class FlowState = Freedom;

  predicate isSource(Node node, Freedom state) {
    Ends::isSource(node) and (state = "text" or state = "free" and not startsFixed(node))
  }

  predicate isSink(Node node, Freedom state) {
    Ends::isSink(node) and state = "text"
    or
    node = aSink(["script-url", "selector"]) and state = "free"
    or
    isMarkupSelector(node) and state = "text"
  }

  predicate isBarrier(Node node) { Ends::isBarrier(node) or isOwnAddress(node) }

  import Uncertainty

  predicate isBarrierOut(Node node, Freedom state) {
    state = "free" and
    exists(string before | before = textBefore(node) |
      not before.toLowerCase().matches("javascript:%")
    )
  }

  predicate isAdditionalFlowStep(Node input, Freedom old, Node output, Freedom new) {
    cutsStart(input, output) and old = "text" and new = "free"
  }
}

/** jQuery reads a selector that starts with `<` as markup. */
private predicate isMarkupSelector(Node selector) {
  startOf(selector).(ConstantInstruction).getValue().regexpMatch("(?s)\\s*<.*")
}

private Origin startOf(Node selector) {
  selector = aSink("selector") and result = originOf(selector)
  or
  exists(Origin text | text = startOf(selector) |
    (text.(OperatorInstruction).getName() = ["+", "concat"] or text instanceof AllocateInstruction) and
    result = originOf(text.getOperand(0))
    or
    hasTrait(text, ["joins-arguments", "joins-elements"]) and
    result = originOf(text.(InvokeNode).getReceiver())
  )
}

/** Provides the flow of untrusted data into the page, and the classes that add to it. */
module DomBasedXss {
  private string kind() { result = "html-injection" }

  import Customisation<kind/0>

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<IntoThePage<Defaults>>;
}

/** Provides the flow of the page's own text back into it as markup. */
module XssThroughDom {
  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { hasTrait(node, "page-text") }

    predicate isSink = DomBasedXss::Defaults::isSink/1;

    import Uncertainty

    predicate isBarrier = DomBasedXss::Defaults::isBarrier/1;
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<IntoThePage<Config>>;
}

/** Provides the flow of untrusted data into where a browser goes, and the classes that add to it. */
module ClientSideUrlRedirect {
  private string kind() { result = "browser-navigation" }

  import Customisation<kind/0>

  private module Config implements DataFlow::StateConfigSig {
    class FlowState = Freedom;

    predicate isSource(Node node, Freedom state) {
      Defaults::isSource(node) and
      not sourceNode(node, "browser-url-path") and
      if startsFixed(node) then state = "text" else state = "free"
    }

    predicate isSink(Node node, Freedom state) {
      (Defaults::isSink(node) or node = aSink("script-url")) and state = "free"
    }

    predicate isBarrier(Node node) {
      Defaults::isBarrier(node) or node = aSafeDestination() or isOwnAddress(node)
    }

    import Uncertainty

    predicate isBarrierOut(Node node) { comesAfterHost(node) }

    predicate isAdditionalFlowStep(Node input, Freedom old, Node output, Freedom new) {
      cutsStart(input, output) and old = "text" and new = "free"
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Config>;
}
