/** Provides the flow of untrusted data into file paths. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module PathInjection {
  private string kind() { result = "path-injection" }

  import Customisation<kind/0>

  private predicate excludesParents(Node test, Node path, boolean outcome) {
    exists(InvokeNode call |
      excludesParents(test, call, outcome) and hasTrait(call, "normalises-arguments")
    |
      path = call.getAnArgument()
    )
    or
    exists(Node dots, boolean found |
      isMembership(test, dots, path, found) and
      aStringOf(dots).matches("..%") and
      outcome = found.booleanNot()
    )
    or
    exists(string pattern |
      isPatternTest(test, pattern, path) and
      pattern.regexpMatch("[^a-z]*\\\\\\.[^a-z]*") and
      outcome = false
    )
  }

  private predicate excludesLeadingParents(Node test, Node path, boolean outcome) {
    exists(Node prefix, boolean found |
      isPrefixTest(test, path, prefix, found) and
      startsWithDots(prefix) and
      outcome = found.booleanNot()
    )
  }

  private predicate startsWithDots(Node text) {
    isPrefixTest(_, _, text, _) and
    aStringOf([text, originOf(text).(OperatorInstruction).getOperand(0)].(Instruction))
        .regexpMatch("\\.|\\.\\.[/\\\\]?")
  }

  private predicate excludesRoot(Node test, Node path, boolean outcome) {
    hasTrait(test, "tests-absolute") and transforms(path, test) and outcome = false
    or
    exists(Node prefix, boolean found |
      isPrefixTest(test, path, prefix, found) and not startsWithDots(prefix)
    |
      if aStringOf(prefix) = "/" then outcome = found.booleanNot() else outcome = found
    )
  }

  private predicate keepsInside(Node test, Node path, boolean outcome) {
    exists(Node prefix |
      isPrefixTest(test, path, prefix, outcome) and
      not startsWithDots(prefix) and
      not aStringOf(prefix) = "/"
    )
    or
    // The way from the root to the path does not start by going up.
    exists(Node way, InvokeNode call |
      excludesLeadingParents(test, way, outcome) and
      call = wayIn(way) and
      path = call.getArgument(1)
    )
  }

  private InvokeNode wayIn(Node value) {
    excludesLeadingParents(_, value, _) and
    exists(InvokeNode call | call = originOf(value) |
      result = [call, originOf(call.getArgument(0))].(InvokeNode) and
      hasTrait(result, "relative-path")
    )
  }

  private predicate isResolvedInside(Node test, Node path, boolean outcome) {
    exists(Node way |
      excludesLeadingParents(test, way, outcome) and path = wayIn(way).getArgument(1)
    )
    or
    exists(Node resolved | keepsInside(test, resolved, outcome) and path = formOf(resolved, true))
  }

  /** Gets the same path as `checked` in an earlier form. */
  private Node formOf(Node checked, boolean isNormalisedSince) {
    keepsInside(_, checked, _) and result = checked and isNormalisedSince = false
    or
    exists(InvokeNode call, boolean later |
      call = originOf(formOf(checked, later)) and
      result = call.getReceiver() and
      call.getNumArgument() = 0
    |
      if hasTrait(call, "normalised-path")
      then isNormalisedSince = true
      else isNormalisedSince = later
    )
    or
    exists(InvokeNode call |
      call = originOf(formOf(checked, _)) and hasTrait(call, "normalises-arguments")
    |
      result = call.getAnArgument() and isNormalisedSince = true
    )
  }

  /** Removing `../` is not enough, since what is left can form another. */
  private predicate removes(InvokeNode call, string character) {
    character = ["/", "."] and
    exists(string pattern | replacesAll(call, pattern) |
      pattern.regexpReplaceAll("\\\\(?=[./])|\\+$", "").splitAt("|") =
        [character, character + character, "\\W"]
      or
      exists(string listed | listed = pattern.regexpCapture("\\[(.*)\\]\\+?", 1) |
        if listed.matches("^%")
        then not exists(listed.indexOf(character))
        else exists(listed.indexOf(character))
      )
    )
  }

  private predicate stripsLeadingParents(InvokeNode call) {
    hasTrait(call, ["replaces-first", "replaces-all"]) and
    patternOf(call.getArgument(0)).regexpMatch("\\^?\\(\\\\\\.\\\\\\..*\\)[*+]")
  }

  private predicate isAppendedPath(Node part) {
    isAppended(part) or hasTrait(part, "appended-path")
  }

  private predicate normalises(Node input, InvokeNode call) {
    hasTrait(call, "normalised-path") and TaintTracking::defaultTaintStep(input, call)
  }

  /**
   * There are two attacks: a path that `climbs` with `..`, and one that is `absolute`. A path that has been
   * `normalised` can climb only at its start, and one that is `resolved` has become absolute.
   */
  module Paths<DataFlow::ConfigSig Ends> implements DataFlow::StateConfigSig {
    /** The attack that is still open. */
    class FlowState extends string {
      FlowState() { this = ["climbs", "absolute", "normalised", "resolved"] }
    }

    predicate isSource(Node node, FlowState state) {
      Ends::isSource(node) and state = ["climbs", "absolute"]
    }

    predicate isSink(Node node, FlowState state) { Ends::isSink(node) and exists(state) }

    predicate isBarrier(Node node) {
      Ends::isBarrier(node)
      or
      node = Guarded<isResolvedInside/3>::getANode()
      or
      removes(node, "/")
      or
      isNamedEscaper(node)
      or
      node.(InvokeNode).getCalleeName().regexpMatch("(?i)(get|to|make)?_?(valid|safe)_?file_?name")
    }

    predicate isBarrier(Node node, FlowState state) {
      state = "climbs" and normalises(_, node)
      or
      state = ["climbs", "normalised"] and
      (node = Guarded<excludesParents/3>::getANode() or removes(node, "."))
      or
      state = "normalised" and
      (
        node = Guarded<excludesLeadingParents/3>::getANode() or
        hasTrait(node, "absolute-path") or
        stripsLeadingParents(node)
      )
      or
      state = ["normalised", "resolved"] and node = Guarded<keepsInside/3>::getANode()
      or
      state = "absolute" and (node = Guarded<excludesRoot/3>::getANode() or isAppendedPath(node))
    }

    predicate isAdditionalFlowStep(Node input, FlowState old, Node output, FlowState new) {
      normalises(input, output) and
      old = ["climbs", "normalised"] and
      if hasTrait(output, "absolute-path") then new = "resolved" else new = "normalised"
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Paths<Defaults>>;
}
