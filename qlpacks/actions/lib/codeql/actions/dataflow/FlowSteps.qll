/** Provides the way to add taint steps for every query. */

private import codeql.util.Unit
private import internal.Nodes

/** Extend this, and override `step`, to add taint steps. */
class AdditionalTaintStep extends Unit {
  /** Holds if `node1` taints `node2`. */
  abstract predicate step(Node node1, Node node2);
}
