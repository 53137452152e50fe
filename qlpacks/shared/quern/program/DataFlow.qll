/** Provides data flow and taint tracking over the IR. Each language adds its own names to these two modules. */

private import quern.dataflow.DataFlow
private import quern.syntax.AstNode
private import AdditionalSteps as Additional
private import Guards
private import Nodes as Nodes
private import internal.Contents as Contents
private import internal.FlowGraph

/** The contents of `DataFlow` that all languages share. */
module SharedDataFlow {
  import Nodes
  import MakeDataFlowOn<FlowGraph>

  /** A field, or an element under a key that may be unknown. */
  class Content = Contents::Content;

  /** What one read or store may touch. */
  class ContentSet = Contents::ContentSet;

  /** Provides the sets of contents. */
  module ContentSet = Contents::ContentSet;

  /** Extend this to add steps that keep a value whole. */
  class AdditionalFlowStep = Additional::AdditionalFlowStep;

  /** Holds if the value of the expression `origin` becomes that of `target` within a function. */
  pragma[inline]
  predicate localExprFlow(AstNode origin, AstNode target) {
    localFlow(exprNode(origin), exprNode(target))
  }

  /** Provides the nodes that are safe once a test has had an outcome. */
  module BarrierGuard<guardChecksSig/3 guardChecks> {
    /** Gets such a node. */
    Node getABarrierNode() { result = Guarded<guardChecks/3>::getANode() }
  }
}

/** A language's class of expressions. */
signature class ExprSig extends AstNode;

/** The contents of `DataFlow` that name a language's own expressions. */
module ExpressionDataFlow<ExprSig Expr> {
  private class Node = Nodes::Node;

  /** A test, as a class. */
  signature class BarrierGuardSig extends Node {
    /** Holds if `checked` is safe once this test has had `outcome`. */
    predicate blocksExpr(boolean outcome, Expr checked);
  }

  /** As `BarrierGuard`, for tests that are a class. */
  module MakeBarrierGuard<BarrierGuardSig Guard> {
    private predicate guardChecks(Node test, Node checked, boolean outcome) {
      test.(Guard).blocksExpr(outcome, checked.asExpr())
    }

    /** Gets such a node. */
    Node getABarrierNode() { result = Guarded<guardChecks/3>::getANode() }
  }
}

/** The contents of `TaintTracking` that all languages share. */
module SharedTaintTracking {
  import MakeTaintTrackingOn<FlowGraph>

  /** Extend this to add taint steps. */
  class AdditionalTaintStep = Additional::AdditionalTaintStep;

  /** Holds if every taint configuration has a step from `origin` to `target`. */
  predicate defaultTaintStep(Nodes::Node origin, Nodes::Node target) {
    nodeTaintStep(origin, target)
  }

  /** Holds if the expression `origin` taints `target` within a function. */
  pragma[inline]
  predicate localExprTaint(AstNode origin, AstNode target) {
    localTaint(Nodes::exprNode(origin), Nodes::exprNode(target))
  }
}
