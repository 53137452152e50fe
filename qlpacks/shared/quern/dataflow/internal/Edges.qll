/** The edges that a configuration allows, before any search. */

private import quern.dataflow.DataFlow
private import Graph

/** Holds if a configuration also follows what is made from a value. */
signature predicate tracksTaintSig();

/** Provides the edges for one language. */
module MakeEdges<GraphSig Lang> {
  private import Lang
  private import MakeDataFlowOn<Lang> as DataFlow

  predicate stores(Vertex a, Content content, Vertex b) {
    exists(ContentSet set | storeStep(a, set, b) and content = set.getAStoreContent())
  }

  bindingset[a, b]
  boolean isJump(Vertex a, Vertex b) {
    if inSameCallable(nodeOf(a), nodeOf(b)) then result = false else result = true
  }

  pragma[inline]
  predicate valueStep(Vertex a, Vertex b, boolean jumps) {
    localStep(a, b) and jumps = false
    or
    jumpStep(a, b) and jumps = true
  }

  bindingset[node]
  private Vertex shutBy(Node node) { result = [vertexOf(node), stopBehind(node)] }

  module Edges<DataFlow::StateConfigSig Config, tracksTaintSig/0 tracksTaint> {
    private class State = Config::FlowState;

    pragma[inline]
    predicate isSource(Vertex vertex, State state) {
      exists(Node node | Config::isSource(node, state) and vertex = startOf(node))
    }

    predicate isSink(Vertex vertex) { vertex = vertexOf(any(Node node | Config::isSink(node))) }

    predicate isSink(Vertex vertex, State state) {
      vertex = vertexOf(any(Node node | Config::isSink(node, state)))
    }

    predicate isAnySink(Vertex vertex) { isSink(vertex) or isSink(vertex, _) }

    private predicate ownStep(Vertex a, Vertex b) {
      exists(Node origin, Node target | Config::isAdditionalFlowStep(origin, target) |
        a = vertexOf(origin) and b = vertexOf(target)
      )
    }

    /** A step that keeps the state, and that a value inside another cannot take. */
    pragma[inline]
    predicate plainStep(Vertex a, Vertex b) { ownStep(a, b) or tracksTaint() and taintStep(a, b) }

    predicate assumedStep(Vertex a, Vertex b) {
      exists(Node origin, Node target | Config::isAssumedFlowStep(origin, target) |
        a = vertexOf(origin) and b = vertexOf(target)
      )
    }

    predicate stateStep(Vertex a, State before, Vertex b, State after) {
      exists(Node origin, Node target |
        Config::isAdditionalFlowStep(origin, before, target, after)
      |
        a = vertexOf(origin) and b = vertexOf(target)
      )
    }

    pragma[inline]
    predicate addedStep(Vertex a, Vertex b) {
      plainStep(a, b) or assumedStep(a, b) or stateStep(a, _, b, _)
    }

    predicate isBarrier(Vertex vertex) {
      vertex =
        shutBy(any(Node node |
            Config::isBarrier(node) or isUnreachable(node) or tracksTaint() and isTaintBarrier(node)
          ))
    }

    predicate isBarrier(Vertex vertex, State state) {
      vertex = shutBy(any(Node node | Config::isBarrier(node, state)))
    }

    predicate isBarrierIn(Vertex vertex) {
      vertex = startOf(any(Node node | Config::isBarrierIn(node)))
    }

    private predicate isBarrierOut(Vertex vertex) {
      vertex = vertexOf(any(Node node | Config::isBarrierOut(node)))
    }

    /** Holds if the barriers let something pass from `a` to `b`. */
    bindingset[a, b]
    predicate isOpen(Vertex a, Vertex b) {
      not isBarrierOut(a) and not isBarrierIn(b) and not isBarrier(b)
    }

    predicate blocksEntry(Vertex vertex, State state) {
      isBarrier(vertex, state) or
      vertex = startOf(any(Node node | Config::isBarrierIn(node, state)))
    }

    predicate blocksExit(Vertex vertex, State state) {
      vertex = vertexOf(any(Node node | Config::isBarrierOut(node, state)))
    }

    bindingset[vertex]
    predicate readsImplicitly(Vertex vertex, ContentSet content) {
      tracksTaint() and taintStepReads(vertex, content)
      or
      exists(Node node | vertex = vertexOf(node) |
        Config::allowImplicitRead(node, content)
        or
        tracksTaint() and
        (
          isAnySink(vertex) or
          ownStep(vertex, _) or
          assumedStep(vertex, _) or
          stateStep(vertex, _, _, _)
        ) and
        readsTaintImplicitly(node, content)
      )
    }
  }
}
