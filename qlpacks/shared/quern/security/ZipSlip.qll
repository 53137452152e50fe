/** Provides the flow of the names in an archive into the paths of files that are written. */

private import internal.Injection
private import PathInjection

/** Provides the flow, and the classes that add to it. */
module ZipSlip {
  private string kind() { result = "path-injection" }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { hasTrait(node, "archive-entry-name") }

    predicate isSink(Node node) { node = aSink(kind()) and not hasTrait(node, "link-path") }

    import Uncertainty

    predicate isBarrier(Node node) {
      node = [ModelledBarrier<kind/0>::getANode(), Guarded<isInspected/3>::getANode()]
      or
      // Where the source is a whole entry, only its name counts.
      exists(LoadInstruction field |
        field = node and
        isSource(originOf(field.getBase())) and
        not field = any(InvokeNode call).getCallee()
      |
        not field.getName().matches("%Name") and
        hasTrait(originOf(field.getBase()), "archive-entry")
      )
    }
  }

  /** Code that looks for `..` in a name has the attack in mind. */
  private predicate isInspected(Node test, Node name, boolean outcome) {
    exists(Node dots, boolean found |
      isMembership(test, dots, name, found) and
      aStringOf(dots).matches("..%") and
      outcome = found.booleanNot()
    )
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::GlobalWithState<PathInjection::Paths<Config>>;
}
