/**
 * Provides global data flow for any language. Flow is sensitive to calls and to contents: a value that enters a
 * callable comes back only to the call that it came from, and one that is stored is found only by a matching read.
 */

private import codeql.Locations
private import codeql.util.Unit
import Language
private import internal.Global
private import internal.Graph
private import internal.Merge

/** Provides the contents of a language's `DataFlow` module. */
module MakeDataFlow<LanguageSig Lang> {
  import MakeDataFlowOn<GraphOf<Lang>>
}

/** Provides the contents of a language's `TaintTracking` module. */
module MakeTaintTracking<LanguageSig Lang> {
  import MakeTaintTrackingOn<GraphOf<Lang>>
}

private predicate never() { none() }

private predicate always() { any() }

/** INTERNAL: Do not use. As `MakeDataFlow`, for a language whose graph has more vertices than nodes. */
module MakeDataFlowOn<GraphSig Lang> {
  private import Lang
  import MakeMerge<Node>

  /** What to track. */
  signature module ConfigSig {
    /** Holds if flow starts at `source`. */
    predicate isSource(Node source);

    /** Holds if flow to `sink` is of interest. */
    predicate isSink(Node sink);

    /** Holds if nothing flows through `node`. */
    default predicate isBarrier(Node node) { none() }

    /** Holds if nothing flows into `node`. It can still be a source. */
    default predicate isBarrierIn(Node node) { none() }

    /** Holds if nothing flows out of `node`. It can still be a sink. */
    default predicate isBarrierOut(Node node) { none() }

    /** Holds if data also flows from `node1` to `node2`. */
    default predicate isAdditionalFlowStep(Node node1, Node node2) { none() }

    /**
     * Holds if data is taken to flow from `node1` to `node2`, though nothing shows that it does. A path marks such a
     * step with the provenance `assumed`.
     */
    default predicate isAssumedFlowStep(Node node1, Node node2) { none() }

    /** Holds if only a name, such as `sanitize`, says that `node` is safe. An alert whose path has it is less certain. */
    default predicate isCheckedByName(Node node) { none() }

    /** Holds if what `node` holds as `content` counts as its own value, at a sink or where an added step starts. */
    default predicate allowImplicitRead(Node node, ContentSet content) { none() }

    /** Gets how deeply a value is followed into others that hold it. By default there is no limit. */
    default int accessPathLimit() { result = 2147483647 }
  }

  /** What to track, where the data is in one of several states along the way. */
  signature module StateConfigSig {
    /** Any type. */
    bindingset[this]
    class FlowState;

    /** Holds if a path may begin at `start`, with the data in the state `initial`. */
    predicate isSource(Node start, FlowState initial);

    /** Holds if a step from `before` to `after` turns the state `old` into `new`. */
    default predicate isAdditionalFlowStep(Node before, FlowState old, Node after, FlowState new) {
      none()
    }

    /** Holds if a path may end at `end`, with the data in the state `wanted`. */
    predicate isSink(Node end, FlowState wanted);

    /** Holds if `place` stops the data that is in the state `stopped`. */
    default predicate isBarrier(Node place, FlowState stopped) { none() }

    /** As `isBarrier`, for data that arrives. */
    default predicate isBarrierIn(Node place, FlowState stopped) { none() }

    /** As `isBarrier`, for data that leaves. */
    default predicate isBarrierOut(Node place, FlowState stopped) { none() }

    /** Holds if there is a step from `before` to `after` that keeps the state. */
    default predicate isAdditionalFlowStep(Node before, Node after) { none() }

    /** Holds if a path may end at `end` in any state. */
    default predicate isSink(Node end) { none() }

    /** Holds if `place` stops data in any state. */
    default predicate isBarrier(Node place) { none() }

    /** As `isBarrier`, for data that arrives. */
    default predicate isBarrierIn(Node place) { none() }

    /** As `isBarrier`, for data that leaves. */
    default predicate isBarrierOut(Node place) { none() }

    /**
     * Holds if data is taken to flow from `node1` to `node2`, though nothing shows that it does. A path marks such a
     * step with the provenance `assumed`.
     */
    default predicate isAssumedFlowStep(Node node1, Node node2) { none() }

    /** Holds if only a name, such as `sanitize`, says that `node` is safe. An alert whose path has it is less certain. */
    default predicate isCheckedByName(Node node) { none() }

    /** Holds if what `node` holds as `content` counts as its own value, at a sink or where an added step starts. */
    default predicate allowImplicitRead(Node node, ContentSet content) { none() }

    /** Gets how deeply a value is followed into others that hold it. By default there is no limit. */
    default int accessPathLimit() { result = 2147483647 }
  }

  /** What `Global` and its like provide. */
  signature module GlobalFlowSig {
    /** A node of a path. */
    class PathNode;

    /** Holds if data flows from `source` to `sink`, as nodes of a path. */
    predicate flowPath(PathNode source, PathNode sink);

    /** Holds if data flows from `source` to `sink`. */
    predicate flow(Node source, Node sink);

    /** Holds if data flows from some source to `sink`. */
    predicate flowTo(Node sink);
  }

  /** A configuration without states, as one with a single state. */
  module WithOneState<ConfigSig Config> implements StateConfigSig {
    import Config

    class FlowState = Unit;

    predicate isSource(Node source, Unit state) { Config::isSource(source) and exists(state) }

    predicate isSink(Node sink, Unit state) { none() }
  }

  /** Tracks values that stay as they are. */
  module Global<ConfigSig Config> {
    import GlobalWithState<WithOneState<Config>>
  }

  /** Tracks values that stay as they are, with a state. */
  module GlobalWithState<StateConfigSig Config> {
    import MakeGlobal<Lang>::Flow<Config, never/0>
  }

  /** Holds if the value of `origin` becomes that of `target` in one step within a callable. */
  predicate localFlowStep(Node origin, Node target) { localNodeStep(origin, target) }

  /** Holds if the value of `origin` becomes that of `target` in any number of steps within a callable. */
  pragma[inline]
  predicate localFlow(Node origin, Node target) { localNodeStep*(origin, target) }
}

/** INTERNAL: Do not use. As `MakeTaintTracking`, for a language whose graph has more vertices than nodes. */
module MakeTaintTrackingOn<GraphSig Lang> {
  private import Lang
  private import MakeDataFlowOn<Lang> as DataFlow

  /** Tracks values, and all that is made from them. */
  module Global<DataFlow::ConfigSig Config> {
    import GlobalWithState<DataFlow::WithOneState<Config>>
  }

  /** Tracks values, and all that is made from them, with a state. */
  module GlobalWithState<DataFlow::StateConfigSig Config> {
    import MakeGlobal<Lang>::Flow<Config, always/0>
  }

  /** Holds if `origin` taints `target` in one step within a callable. */
  predicate localTaintStep(Node origin, Node target) {
    localNodeStep(origin, target) or localNodeTaintStep(origin, target)
  }

  /** Holds if `origin` taints `target` in any number of steps within a callable. */
  pragma[inline]
  predicate localTaint(Node origin, Node target) { localTaintStep*(origin, target) }
}
