/** Turns the points of a search into paths. */

private import codeql.Locations
private import quern.dataflow.DataFlow
private import Edges
private import Exploration
private import Graph
private import Pruning
private import Search

/** Provides global flow for one language. */
module MakeGlobal<GraphSig Lang> {
  private import Lang
  private import MakeDataFlowOn<Lang> as DataFlow

  /** Provides the flow of one configuration. */
  module Flow<DataFlow::StateConfigSig Config, tracksTaintSig/0 tracksTaint> {
    private import MakePruning<Lang>::Pruned<Config, tracksTaint/0> as Pruned
    private import MakeSearch<Lang>::Search<Pruned> as Search
    private import MakeExploration<Lang>::Explore<Config, tracksTaint/0> as Explore

    private class Point = Search::Point;

    private predicate endsAt(Point point, Node sink, Config::FlowState state) {
      point.isExposed() and sink = point.getNode() and state = point.getState()
    }

    private predicate isShown(Point point) {
      not isHidden(point.getVertex()) or
      point.isStart() or
      Search::passesThrough(point, _, _, _) or
      Search::passesThrough(_, point, _, _) or
      Search::passesThrough(_, _, point, _) or
      Search::passesThrough(_, _, _, point)
    }

    private predicate step(Point point, Point next) {
      next = point.getASuccessor() or Search::passesThrough(point, next, _, _)
    }

    bindingset[point, next]
    private boolean isAssumed(Point point, Point next) {
      if Pruned::assumedEdge(point.getVertex(), next.getVertex(), _)
      then result = true
      else result = false
    }

    private predicate leadsTo(Point shown, Point next, boolean assumes) {
      isShown(shown) and step(shown, next) and assumes = isAssumed(shown, next)
      or
      exists(Point hidden, boolean assumed |
        leadsTo(shown, hidden, assumed) and not isShown(hidden) and step(hidden, next)
      |
        assumes = assumed.booleanOr(isAssumed(hidden, next))
      )
    }

    // A sink is one node however it is reached, so that one flow is one result.
    private newtype TPathNode =
      OnTheWay(Point point) { isShown(point) } or
      AtSink(Node sink, Config::FlowState state) { endsAt(_, sink, state) }

    private PathNode pathNodeOf(Point point) {
      result = OnTheWay(point)
      or
      exists(Node sink, Config::FlowState state |
        endsAt(point, sink, state) and result = AtSink(sink, state)
      )
    }

    private predicate pathStep(PathNode a, PathNode b, boolean assumes) {
      exists(Point point, Point next |
        a = OnTheWay(point) and leadsTo(point, next, assumes) and b = pathNodeOf(next)
      )
    }

    /** A node of a path from a source to a sink. */
    class PathNode extends TPathNode {
      /** Gets the node of the flow graph. */
      Node getNode() {
        this = OnTheWay(any(Point point | point.getNode() = result)) or this = AtSink(result, _)
      }

      /** Gets the state that the data is in. */
      Config::FlowState getState() {
        this = OnTheWay(any(Point point | point.getState() = result)) or this = AtSink(_, result)
      }

      /** Gets a node one step on. */
      PathNode getASuccessor() { pathStep(this, result, _) }

      /** Holds if a path starts here. */
      predicate isSource() { this = pathNodeOf(any(Point point | point.isStart())) }

      /** Gets where the node is. */
      Location getLocation() { result = this.getNode().getLocation() }

      /** Gets the node's text, and where in its value the data is. */
      string toString() {
        this = OnTheWay(any(Point point | result = point.toString()))
        or
        this = AtSink(any(Node sink | result = sink.toString()), _)
      }
    }

    /** Holds if data flows from `source` to `sink`, as nodes of a path. */
    predicate flowPath(PathNode source, PathNode sink) {
      source.isSource() and sink = AtSink(_, _) and sink = source.getASuccessor*()
    }

    /** Holds if data flows from `source` to `sink`. */
    predicate flow(Node source, Node sink) {
      exists(PathNode first, PathNode last |
        flowPath(first, last) and source = first.getNode() and sink = last.getNode()
      )
    }

    /** Holds if data flows from some source to `sink`. */
    predicate flowTo(Node sink) { endsAt(_, sink, _) }

    /** Import this into a query of kind `path-problem`. */
    module PathGraph {
      /** Holds if `b` is one step on from `a`. Its provenance is empty, or `assumed`. */
      query predicate edges(PathNode a, PathNode b, string key, string value) {
        b = a.getASuccessor() and
        isDrawn(b) and
        key = "provenance" and
        if pathStep(a, b, false) then value = "" else value = "assumed"
      }

      /** Holds if `node` is on a path, and is labelled `value`. */
      query predicate nodes(PathNode node, string key, string value) {
        isDrawn(node) and key = "semmle.label" and value = node.toString()
        or
        isDrawn(node) and
        node = OnTheWay(any(Point point | point.isMerged())) and
        key = "fields" and
        value = "merged"
        or
        isDrawn(node) and
        Config::isCheckedByName(node.getNode()) and
        key = "checked" and
        value = "by name"
      }

      /** Holds if the step from `argument` to `out` passes through a callable, from `parameter` to `returned`. */
      query predicate subpaths(
        PathNode argument, PathNode parameter, PathNode returned, PathNode out
      ) {
        subpath(argument, parameter, returned, out) and isDrawn(out)
      }
    }

    private predicate subpath(PathNode argument, PathNode parameter, PathNode returned, PathNode out) {
      exists(Point a, Point p, Point r, Point o | Search::passesThrough(a, p, r, o) |
        argument = OnTheWay(a) and
        parameter = OnTheWay(p) and
        returned = OnTheWay(r) and
        out = pathNodeOf(o)
      )
    }

    /** Holds unless `node` is a copy of a sink from which nothing leads on. */
    private predicate isDrawn(PathNode node) {
      node = AtSink(_, _) or exists(node.getASuccessor()) or subpath(_, _, node, _)
    }

    /** Provides the flow from the sources, whether or not it reaches a sink, through at most `limit()` calls, returns and jumps. */
    module FlowExplorationFwd<explorationLimitSig/0 limit> {
      import Explore::Forwards<limit/0>
    }

    /** Provides the flow to the sinks, whether or not it comes from a source, through at most `limit()` calls, returns and jumps. */
    module FlowExplorationRev<explorationLimitSig/0 limit> {
      import Explore::Backwards<limit/0>
    }

    /** What `quern explain` prints for this configuration. */
    private predicate explanation = Explore::explanation/4;

    /** What a scan says of the places where this configuration's search lost precision. */
    private predicate analysisLimit(Node node, string message, boolean drops) {
      exists(Vertex vertex | Search::isWidened(vertex, _) and node = nodeOf(vertex)) and
      message = "so many fields and elements meet here that they were not all kept apart" and
      drops = false
    }
  }
}
