/** The usual shape of a query: untrusted data reaches a sink of one kind, and no barrier of that kind is on the way. */

import Prelude
private import Assumptions
private import Escaping
private import Names

/** What may be wrong with a path of a built-in query. A configuration imports this. */
module Uncertainty {
  predicate isAssumedFlowStep = passesThroughUnknown/2;

  predicate isCheckedByName = hasReassuringName/1;
}

/** Provides the classes by which users add to a query. */
module Customisation<kindSig/0 kind> {
  /** Extend this to add a source. */
  abstract class Source extends Node { }

  /** Extend this to add a sink. */
  abstract class Sink extends Node { }

  /** Extend this to add a barrier. */
  abstract class Sanitizer extends Node { }

  /** INTERNAL: Do not use. The parts of a configuration that those classes and the models give. */
  module Defaults {
    predicate isSource(Node node) {
      node instanceof ActiveThreatModelSource or node instanceof Source
    }

    predicate isSink(Node node) { node = aSink(kind()) or node instanceof Sink }

    predicate isBarrier(Node node) {
      node = ModelledBarrier<kind/0>::getANode() or
      node instanceof Sanitizer or
      isHarmlessFor(node, kind())
    }

    import Uncertainty
  }
}

/** Provides those classes, and the flow. */
module Injection<kindSig/0 kind> {
  import Customisation<kind/0>

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Defaults>;
}
