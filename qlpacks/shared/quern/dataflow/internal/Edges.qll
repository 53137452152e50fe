/** The edges that a configuration allows, before any search. */

private import quern.dataflow.DataFlow

/** Provides the edges for one language. */
module MakeEdges<LanguageSig Lang> {
  private import Lang
  private import MakeDataFlow<Lang> as DataFlow

  predicate stores(Node a, Content content, Node b) {
    exists(ContentSet set | storeStep(a, set, b) and content = set.getAStoreContent())
  }

  pragma[inline]
  predicate reads(Node a, Content content, Node b) {
    exists(ContentSet set | readStep(a, set, b) and content = set.getAReadContent())
  }

  bindingset[a, b]
  boolean isJump(Node a, Node b) { if inSameCallable(a, b) then result = false else result = true }

  pragma[inline]
  predicate valueStep(Node a, Node b, boolean jumps) {
    localStep(a, b) and jumps = false
    or
    jumpStep(a, b) and jumps = true
  }

  module Edges<DataFlow::StateConfigSig Config> {
    private import Config

    predicate isAnySink(Node node) { isSink(node) or isSink(node, _) }

    pragma[inline]
    predicate addedStep(Node a, Node b) {
      isAdditionalFlowStep(a, b) or isAdditionalFlowStep(a, _, b, _)
    }

    /** Holds if the barriers let something pass from `a` to `b`. */
    bindingset[a, b]
    predicate isOpen(Node a, Node b) {
      not isBarrierOut(a) and not isBarrierIn(b) and not isBarrier(b)
    }

    predicate blocksEntry(Node node, FlowState state) {
      isBarrier(node, state) or isBarrierIn(node, state)
    }

    predicate blocksExit(Node node, FlowState state) { isBarrierOut(node, state) }

    pragma[inline]
    predicate readsImplicitly(Node node, Content content) {
      exists(ContentSet set | allowImplicitRead(node, set) and content = set.getAReadContent())
    }
  }
}
