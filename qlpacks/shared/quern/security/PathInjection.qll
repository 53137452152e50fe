/** Provides the flow of untrusted data into file paths. */

private import quern.ir.Instructions
private import quern.program.internal.guards.Places
private import quern.program.internal.text.Characters
private import internal.Escaping
private import internal.Injection
private import internal.PathChecks

/** Provides the flow, and the classes that add to it. */
module PathInjection {
  private string kind() { result = "path-injection" }

  import Customisation<kind/0>

  private predicate stripsLeadingParents(InvokeNode call) {
    hasTrait(call, ["replaces-first", "replaces-all"]) and
    patternOf(call.getArgument(0)).regexpMatch("\\^?\\(\\\\\\.\\\\\\..*\\)[*+]")
  }

  private predicate stripsLeadingDots(InvokeNode call) {
    hasTrait(call, "trims") and aFixedStringOf(call.getLastArgument()).matches("%.%")
    or
    patternOf(replacedBy(call)).regexpMatch(leadingDots())
    or
    hasTrait(call, "replaces-first") and patternOf(call.getArgument(0)).regexpMatch(leadingDots())
  }

  private string leadingDots() { result = "\\^(\\\\\\.|\\[[^^\\]]*\\.[^\\]]*\\])[+*](\\|.*)?" }

  /** Holds if `call` decodes `text` after that was searched for `..`, which may have been written as `%2e%2e`. */
  private predicate decodesAfterCheck(Node text, InvokeNode call) {
    exists(Node checked | hasTrait(call, "decodes-url") and checked = call.getArgument(0) |
      text = rootOf(checked) and
      (checked = aPathThatIs("without-parents") or lacks(checked, ["..", "/"])) and
      not lacks(checked, "%") and
      not checked = aUniversalBarrier()
    )
  }

  private predicate isAppendedPath(Node part) {
    isAppended(part) or hasTrait(part, "appended-path")
  }

  private predicate normalises(Node input, InvokeNode call) {
    hasTrait(call, "normalised-path") and TaintTracking::defaultTaintStep(input, call)
  }

  /** Holds if `part` is built into a longer name, as in `name + ".txt"`, which is then not `..`. */
  private predicate isPartOfName(Node part) { textAfter(part).regexpMatch("(?s)\\.*[^./\\\\].*") }

  /** Holds if `path` is made of the folder `segment` and something inside that. */
  private predicate goesOnFrom(Node segment, Node path) {
    exists(Node list | hasTrait(path, "joins-elements") and transforms(list, path) |
      segment = originOf(list).(AllocateInstruction).getAnOperand() and textAfter(segment) = "/"
    )
    or
    TaintTracking::defaultTaintStep(segment, path) and
    (
      textAfter(segment).regexpMatch("(?s)[/\\\\].*")
      or
      path.(OperatorInstruction).getName() = "/" and segment = path.getOperand(0)
      or
      exists(InvokeNode join | join = path and hasTrait(join, "joins-path") |
        segment = [join.getReceiver(), join.getAnArgument()] and segment != join.getLastArgument()
      )
    )
  }

  /**
   * There are two attacks: a path that `climbs` with `..`, and one that is `absolute`. A path that has been
   * `normalised` can climb only at its start, and one that is `resolved` has become absolute. One that has lost its
   * slashes is a `segment`, which can still be `..`.
   */
  module Paths<DataFlow::ConfigSig Ends> implements DataFlow::StateConfigSig {
    /** The attack that is still open. */
    class FlowState extends string {
      FlowState() { this = ["climbs", "absolute", "normalised", "resolved", "segment"] }
    }

    predicate isSource(Node node, FlowState state) {
      Ends::isSource(node) and state = ["climbs", "absolute"]
    }

    /** `..` is a folder, and cannot be read or written as a file. */
    predicate isSink(Node node, FlowState state) {
      Ends::isSink(node) and (state != "segment" or not hasTrait(node, "single-file"))
    }

    predicate isBarrier(Node node) { Ends::isBarrier(node) or node = aPathThatIs("confined") }

    predicate isBarrier(Node node, FlowState state) {
      state = "climbs" and normalises(_, node)
      or
      state = ["climbs", "normalised", "segment"] and
      (node = aPathThatIs("without-parents") or lacks(node, [".", ".."]))
      or
      state = ["normalised", "segment"] and node = aPathThatIs("without-leading-parents")
      or
      state = "normalised" and (hasTrait(node, "absolute-path") or stripsLeadingParents(node))
      or
      state = ["normalised", "resolved", "segment"] and node = aPathThatIs("prefixed")
      or
      state = "absolute" and (node = aPathThatIs(["prefixed", "relative"]) or isAppendedPath(node))
      or
      state != "segment" and lacks(node, "/")
      or
      state = "segment" and
      (node = aPathThatIs("not-parent") or isPartOfName(node) or stripsLeadingDots(node))
    }

    predicate isAdditionalFlowStep(Node input, FlowState old, Node output, FlowState new) {
      normalises(input, output) and
      old = ["climbs", "normalised"] and
      (if hasTrait(output, "absolute-path") then new = "resolved" else new = "normalised")
      or
      isStepToCleared(input, output, "/") and
      old = ["climbs", "normalised"] and
      new = "segment"
      or
      decodesAfterCheck(input, output) and old = "climbs" and new = old
      or
      goesOnFrom(input, output) and
      old = "segment" and
      if hasTrait(output, "normalised-path") then new = "normalised" else new = "climbs"
    }

    import Uncertainty
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<Paths<Defaults>>;
}
