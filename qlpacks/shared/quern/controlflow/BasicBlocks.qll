/** Provides basic blocks and dominance for any control-flow graph. */

private import codeql.Locations

/** A control-flow graph. */
signature module GraphSig {
  /** A point of control. */
  class Node {
    /** Gets a text that describes it. */
    string toString();

    /** Gets where it is. */
    Location getLocation();
  }

  /** Holds if control starts at `node`. */
  predicate isEntry(Node node);

  /** Holds if control can go from `node` straight to `next`. */
  predicate edge(Node node, Node next);
}

/** Provides the basic blocks of a graph. */
module BasicBlocks<GraphSig Graph> {
  private import Graph

  final private class FinalNode = Node;

  private predicate isInterior(Node node) {
    exists(Node previous |
      previous = unique(Node other | edge(other, node)) and
      node = unique(Node other | edge(previous, other)) and
      not isEntry(node)
    )
  }

  private predicate isLeader(Node node) {
    (isEntry(node) or edge(_, node)) and not isInterior(node)
  }

  private predicate interiorEdge(Node node, Node next) { edge(node, next) and isInterior(next) }

  private predicate position(Node leader, Node node, int index) =
    shortestDistances(isLeader/1, interiorEdge/2)(leader, node, index)

  private predicate isEntryBlock(BasicBlock block) { isEntry(block) }

  private predicate blockEdge(BasicBlock block, BasicBlock next) { edge(block.getLastNode(), next) }

  private predicate dominatesImmediately(BasicBlock dominator, BasicBlock block) =
    idominance(isEntryBlock/1, blockEdge/2)(_, dominator, block)

  /** A run of nodes that control enters only at the first, and leaves only at the last. */
  class BasicBlock extends FinalNode {
    BasicBlock() { isLeader(this) }

    /** Gets the node at `index`, from 0. */
    Node getNode(int index) { position(this, result, index) }

    /** Gets one of its nodes. */
    Node getANode() { result = this.getNode(_) }

    /** Gets its first node. */
    Node getFirstNode() { result = this }

    /** Gets its last node. */
    Node getLastNode() { result = this.getNode(this.length() - 1) }

    /** Gets how many nodes it has. */
    int length() { result = strictcount(this.getANode()) }

    /** Gets a block that can come next. */
    BasicBlock getASuccessor() { blockEdge(this, result) }

    /** Gets a block that can come just before. */
    BasicBlock getAPredecessor() { blockEdge(result, this) }

    /** Gets the last block that every path to this one passes through. */
    BasicBlock getImmediateDominator() { dominatesImmediately(result, this) }

    /** Holds if every path to `other`, which is another block, passes through this one. */
    predicate strictlyDominates(BasicBlock other) { dominatesImmediately+(this, other) }

    /** Holds if every path to `other` passes through this block, or ends at it. */
    predicate dominates(BasicBlock other) { dominatesImmediately*(this, other) }
  }
}
