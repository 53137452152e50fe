/**
 * Finds the nodes that may lie between a source and a sink, cheaply: forwards, and then backwards. States and
 * access paths are left out. A read needs only some store of its content, and a return some entry at its call.
 */

private import quern.dataflow.DataFlow
private import Edges
private import Search

/** Provides pruning for one language. */
module MakePruning<LanguageSig Lang> {
  private import Lang
  private import MakeEdges<Lang>
  private import MakeDataFlow<Lang> as DataFlow

  /** The part of the graph that is left. */
  module Pruned<DataFlow::StateConfigSig Config> implements MakeSearch<Lang>::GraphSig {
    private import Edges<Config> as Allowed

    class State = Config::FlowState;

    /** Barriers are left out here, so that the configurations with the same sources and steps share this work. */
    private predicate forwards(Node b, boolean inCall) {
      Config::isSource(b, _) and inCall = false
      or
      exists(Node a, boolean wasInCall | forwards(a, wasInCall) |
        inCall = wasInCall and
        (
          localStep(a, b) or
          stores(a, _, b) or
          readStep(a, any(ContentSet set | findsStored(set)), b)
        )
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

    private predicate isStored(Content content) {
      exists(Node node | forwards(node, _) and stores(node, content, _))
    }

    private predicate findsStored(ContentSet set) { isStored(set.getAReadContent()) }

    private predicate isEntered(Call call, boolean inCall) {
      exists(Node argument | forwards(argument, inCall) and enterStep(call, argument, _))
    }

    private predicate isReached(Node node) { forwards(node, _) }

    /** The sinks come first: without one, not even the sources are worked out. */
    private predicate backwards(Node a) {
      Allowed::isAnySink(a) and isReached(a)
      or
      exists(Node b | backwards(b) and isReached(a) and Allowed::isOpen(a, b) |
        valueStep(a, b, _) or
        Allowed::addedStep(a, b) or
        enterStep(_, a, b) or
        returnStep(_, a, b) or
        readStep(a, any(ContentSet set | findsStored(set)), b) or
        stores(a, any(Content content | isRead(content)), b)
      )
    }

    private predicate isReadSet(ContentSet set) {
      exists(Node node | backwards(node) |
        readStep(_, set, node) or Config::allowImplicitRead(node, set)
      )
    }

    private predicate isRead(Content content) {
      content = storedIn(any(ContentSet set | isReadSet(set)))
    }

    private Content storedIn(ContentSet set) { result = set.getAReadContent() and isStored(result) }

    pragma[inline]
    private predicate isKept(Node a, Node b) {
      backwards(a) and backwards(b) and Allowed::isOpen(a, b)
    }

    predicate isStart(Node node, State state) {
      backwards(node) and
      Config::isSource(node, state) and
      not Config::isBarrier(node) and
      not Config::isBarrier(node, state)
    }

    predicate valueEdge(Node a, Node b, boolean jumps) { isKept(a, b) and valueStep(a, b, jumps) }

    predicate plainEdge(Node a, Node b, boolean jumps) {
      isKept(a, b) and Config::isAdditionalFlowStep(a, b) and jumps = isJump(a, b)
    }

    predicate stateEdge(Node a, State before, Node b, State after, boolean jumps) {
      isKept(a, b) and Config::isAdditionalFlowStep(a, before, b, after) and jumps = isJump(a, b)
    }

    predicate storeEdge(Node a, Content content, Node b) {
      isKept(a, b) and stores(a, content, b) and isRead(content)
    }

    predicate readEdge(Node a, Content content, Node b) {
      exists(ContentSet set | isKept(a, b) and readStep(a, set, b) and content = storedIn(set))
    }

    predicate enterEdge(Call call, Node a, Node b) { isKept(a, b) and enterStep(call, a, b) }

    predicate returnEdge(Call call, Node a, Node b) { isKept(a, b) and returnStep(call, a, b) }

    predicate blocksEntry = Allowed::blocksEntry/2;

    predicate blocksExit = Allowed::blocksExit/2;

    predicate readsImplicitly(Node node, Content content) {
      exists(ContentSet set |
        backwards(node) and Config::allowImplicitRead(node, set) and content = storedIn(set)
      )
    }

    private int storeCount() {
      result = count(Node a, Content content, Node b | storeEdge(a, content, b))
    }

    /** Access paths multiply the points of the search, so a large graph gets shorter ones. */
    int depthLimit() {
      if isCrowded()
      then result = 1
      else
        if storeCount() > 1000
        then result = Config::accessPathLimit().minimum(2)
        else result = Config::accessPathLimit()
    }

    predicate isCrowded() { storeCount() > 5000 }
  }
}
