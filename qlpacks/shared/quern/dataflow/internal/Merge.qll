/** Joins the paths of two configurations, for one query. */

private import codeql.Locations

/** A node of a flow graph. */
signature class NodeSig;

/** Provides merging for one language. */
module MakeMerge<NodeSig Node> {
  /** A node of a path. */
  signature class PathNodeSig {
    /** Gets a text that describes it. */
    string toString();

    /** Gets where it is. */
    Location getLocation();

    /** Gets the node of the flow graph. */
    Node getNode();
  }

  /** The `PathGraph` of a configuration. */
  signature module PathGraphSig<PathNodeSig PathNode> {
    /** Holds if `b` is one step on from `a`. */
    predicate edges(PathNode a, PathNode b, string key, string value);

    /** Holds if `node` is on a path. */
    predicate nodes(PathNode node, string key, string value);

    /** Holds if the step from `argument` to `out` passes through a callable. */
    predicate subpaths(PathNode argument, PathNode parameter, PathNode returned, PathNode out);
  }

  /** Provides one `PathNode` and one `PathGraph` for two configurations. */
  module MergePathGraph<
    PathNodeSig PathNode1, PathNodeSig PathNode2, PathGraphSig<PathNode1> Graph1,
    PathGraphSig<PathNode2> Graph2>
  {
    private newtype TPathNode =
      First(PathNode1 node) or
      Second(PathNode2 node)

    /** A node of a path of either configuration. */
    class PathNode extends TPathNode {
      /** Gets it as a node of the first configuration, if it is one. */
      PathNode1 asPathNode1() { this = First(result) }

      /** Gets it as a node of the second configuration, if it is one. */
      PathNode2 asPathNode2() { this = Second(result) }

      /** Gets the node of the flow graph. */
      Node getNode() { result = [this.asPathNode1().getNode(), this.asPathNode2().getNode()] }

      /** Gets where it is. */
      Location getLocation() {
        result = [this.asPathNode1().getLocation(), this.asPathNode2().getLocation()]
      }

      /** Gets a text that describes it. */
      string toString() { result = [this.asPathNode1().toString(), this.asPathNode2().toString()] }
    }

    /** Import this into a query of kind `path-problem`. */
    module PathGraph implements PathGraphSig<PathNode> {
      /** Holds if `b` is one step on from `a`. */
      query predicate edges(PathNode a, PathNode b, string key, string value) {
        Graph1::edges(a.asPathNode1(), b.asPathNode1(), key, value) or
        Graph2::edges(a.asPathNode2(), b.asPathNode2(), key, value)
      }

      /** Holds if `node` is on a path. */
      query predicate nodes(PathNode node, string key, string value) {
        Graph1::nodes(node.asPathNode1(), key, value) or
        Graph2::nodes(node.asPathNode2(), key, value)
      }

      /** Holds if the step from `argument` to `out` passes through a callable. */
      query predicate subpaths(
        PathNode argument, PathNode parameter, PathNode returned, PathNode out
      ) {
        Graph1::subpaths(argument.asPathNode1(), parameter.asPathNode1(), returned.asPathNode1(),
          out.asPathNode1()) or
        Graph2::subpaths(argument.asPathNode2(), parameter.asPathNode2(), returned.asPathNode2(),
          out.asPathNode2())
      }
    }
  }
}
