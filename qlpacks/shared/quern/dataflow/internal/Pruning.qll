/**
 * The first stage of the search: does a source reach a sink at all? It goes forwards and then backwards, without states
 * and contents, and matches a return only with some entry at its call. The engine's stages get what is left.
 */

private import quern.dataflow.DataFlow
private import Edges
private import Graph
private import Search

/** Provides pruning for one language. */
module MakePruning<GraphSig Lang> {
  private import Lang
  private import MakeEdges<Lang>
  private import MakeDataFlowOn<Lang> as DataFlow

  /** The part of the graph that is left. */
  module Pruned<DataFlow::StateConfigSig Config, tracksTaintSig/0 tracksTaint>
    implements MakeSearch<Lang>::SearchedSig
  {
    private import Edges<Config, tracksTaint/0> as Allowed

    class State = Config::FlowState;

    /** Barriers are left out here, so that the configurations with the same sources and steps share this work. */
    private predicate forwards(Vertex b, boolean inCall) {
      Allowed::isSource(b, _) and inCall = false
      or
      exists(Vertex a, boolean wasInCall | forwards(a, wasInCall) |
        inCall = wasInCall and
        (localStep(a, b) or stores(a, _, b) or readStep(a, _, b))
        or
        jumpStep(a, b) and inCall = false
        or
        Allowed::addedStep(a, b) and inCall = wasInCall.booleanAnd(isJump(a, b).booleanNot())
        or
        enterStep(_, a, b) and inCall = true
        or
        exists(Call call | returnStep(call, a, b) |
          wasInCall = false and inCall = false or isEntered(call, inCall)
        )
      )
    }

    private predicate isEntered(Call call, boolean inCall) {
      exists(Vertex argument | forwards(argument, inCall) and enterStep(call, argument, _))
    }

    private predicate isReached(Vertex vertex) { forwards(vertex, _) }

    /** The sinks come first: without one, not even the sources are worked out. */
    private predicate backwards(Vertex a) {
      Allowed::isAnySink(a) and isReached(a)
      or
      exists(Vertex b | backwards(b) and isReached(a) and Allowed::isOpen(a, b) |
        valueStep(a, b, _) or
        Allowed::addedStep(a, b) or
        enterStep(_, a, b) or
        returnStep(_, a, b) or
        readStep(a, _, b) or
        stores(a, _, b)
      )
    }

    pragma[inline]
    private predicate isKept(Vertex a, Vertex b) {
      backwards(a) and backwards(b) and Allowed::isOpen(a, b)
    }

    predicate isStart(Vertex vertex, State state) {
      backwards(vertex) and
      Allowed::isSource(vertex, state) and
      not Allowed::isBarrier(vertex) and
      not Allowed::isBarrier(vertex, state)
    }

    private predicate isEverIn(State state) { isStart(_, state) or stateEdge(_, _, _, state, _) }

    predicate isEnd(Vertex vertex, State state) {
      backwards(vertex) and
      isEverIn(state) and
      (Allowed::isSink(vertex) or Allowed::isSink(vertex, state))
    }

    predicate valueEdge(Vertex a, Vertex b, boolean jumps) {
      isKept(a, b) and valueStep(a, b, jumps)
    }

    predicate plainEdge(Vertex a, Vertex b, boolean jumps) {
      isKept(a, b) and Allowed::plainStep(a, b) and not partEdge(a, _, b) and jumps = isJump(a, b)
    }

    predicate assumedEdge(Vertex a, Vertex b, boolean jumps) {
      isKept(a, b) and
      Allowed::assumedStep(a, b) and
      not Allowed::plainStep(a, b) and
      jumps = isJump(a, b)
    }

    predicate partEdge(Vertex a, Content content, Vertex b) {
      exists(ContentSet set | readEdge(a, set, b) and content = set.getAStoreContent()) and
      Allowed::plainStep(a, b) and
      isJump(a, b) = false
    }

    predicate stateEdge(Vertex a, State before, Vertex b, State after, boolean jumps) {
      isKept(a, b) and Allowed::stateStep(a, before, b, after) and jumps = isJump(a, b)
    }

    predicate storeEdge(Vertex a, Content content, Vertex b) {
      isKept(a, b) and stores(a, content, b)
    }

    predicate readEdge(Vertex a, ContentSet set, Vertex b) { isKept(a, b) and readStep(a, set, b) }

    predicate enterEdge(Call call, Vertex a, Vertex b) { isKept(a, b) and enterStep(call, a, b) }

    predicate returnEdge(Call call, Vertex a, Vertex b) { isKept(a, b) and returnStep(call, a, b) }

    pragma[inline]
    predicate finds(ContentSet set, Content content) { content = set.getAReadContent() }

    predicate blocksEntry(Vertex vertex, State state) {
      backwards(vertex) and Allowed::blocksEntry(vertex, state)
    }

    predicate blocksExit(Vertex vertex, State state) {
      backwards(vertex) and Allowed::blocksExit(vertex, state)
    }

    predicate exposes(Vertex vertex, ContentSet set) {
      backwards(vertex) and Allowed::readsImplicitly(vertex, set)
    }

    predicate depthLimit = Config::accessPathLimit/0;

    predicate explores() { none() }
  }
}
