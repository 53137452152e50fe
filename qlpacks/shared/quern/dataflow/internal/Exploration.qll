/** Flow that need not arrive anywhere, for finding out where it stops. */

private import codeql.Locations
private import quern.dataflow.DataFlow
private import Edges
private import Graph
private import Search

/** How many calls, returns and jumps to follow. */
signature int explorationLimitSig();

/** Holds for the line that `quern explain` is asked about, and whether to search backwards from it. */
external private predicate explainedLine(string path, int line, boolean backwards);

/** Provides exploration for one language. */
module MakeExploration<GraphSig Lang> {
  private import Lang
  private import MakeEdges<Lang>
  private import MakeSearch<Lang>
  private import MakeDataFlowOn<Lang> as DataFlow

  module Explore<DataFlow::StateConfigSig Config, tracksTaintSig/0 tracksTaint> {
    private import Edges<Config, tracksTaint/0> as Allowed

    private class State = Config::FlowState;

    private signature module OriginSig {
      predicate isStart(Vertex vertex, State state);

      predicate isBackwards();

      int limit();
    }

    /** The graph near the starts. Backwards, each edge is turned round, a read is a store and a return an entry. */
    private module Nearby<OriginSig Origin> implements SearchedSig {
      class State = Config::FlowState;

      predicate isStart = Origin::isStart/2;

      predicate isEnd(Vertex vertex, State state) {
        isNear(vertex, _) and (isStart(_, state) or stateEdge(_, _, _, state, _))
      }

      pragma[inline]
      private predicate orients(Vertex a, Vertex b, Vertex origin, Vertex target, boolean backwards) {
        Allowed::isOpen(origin, target) and
        not Allowed::isBarrier(origin) and
        if Origin::isBackwards()
        then a = target and b = origin and backwards = true
        else (
          a = origin and b = target and backwards = false
        )
      }

      additional predicate isNear(Vertex b, int distance) {
        isStart(b, _) and distance = 0
        or
        exists(Vertex a, Vertex origin, Vertex target, int before |
          isNear(a, before) and orients(a, b, origin, target, _)
        |
          distance = before and
          (
            localStep(origin, target) or
            Allowed::addedStep(origin, target) or
            stores(origin, _, target) or
            readStep(origin, _, target)
          )
          or
          distance = before + 1 and
          distance <= Origin::limit() and
          (
            jumpStep(origin, target) or
            enterStep(_, origin, target) or
            returnStep(_, origin, target)
          )
        )
      }

      pragma[inline]
      private predicate isKept(Vertex a, Vertex b, Vertex origin, Vertex target, boolean backwards) {
        isNear(a, _) and isNear(b, _) and orients(a, b, origin, target, backwards)
      }

      predicate valueEdge(Vertex a, Vertex b, boolean jumps) {
        exists(Vertex origin, Vertex target |
          isKept(a, b, origin, target, _) and valueStep(origin, target, jumps)
        )
      }

      predicate plainEdge(Vertex a, Vertex b, boolean jumps) {
        exists(Vertex origin, Vertex target |
          isKept(a, b, origin, target, _) and
          (Allowed::plainStep(origin, target) or Allowed::assumedStep(origin, target))
        ) and
        jumps = isJump(a, b)
      }

      predicate stateEdge(Vertex a, State before, Vertex b, State after, boolean jumps) {
        jumps = isJump(a, b) and
        (
          isKept(a, b, a, b, false) and Allowed::stateStep(a, before, b, after)
          or
          isKept(a, b, b, a, true) and Allowed::stateStep(b, after, a, before)
        )
      }

      predicate assumedEdge(Vertex a, Vertex b, boolean jumps) { none() }

      predicate partEdge(Vertex a, Content content, Vertex b) { none() }

      predicate storeEdge(Vertex a, Content content, Vertex b) {
        isKept(a, b, a, b, false) and stores(a, content, b)
        or
        isKept(a, b, b, a, true) and
        exists(ContentSet set | readStep(b, set, a) and content = set.getAReadContent())
      }

      predicate readEdge(Vertex a, ContentSet set, Vertex b) {
        isKept(a, b, a, b, false) and readStep(a, set, b)
        or
        isKept(a, b, b, a, true) and storeStep(b, set, a)
      }

      pragma[inline]
      predicate finds(ContentSet set, Content content) {
        if Origin::isBackwards()
        then content = set.getAStoreContent()
        else content = set.getAReadContent()
      }

      predicate enterEdge(Call call, Vertex a, Vertex b) {
        isKept(a, b, a, b, false) and enterStep(call, a, b)
        or
        isKept(a, b, b, a, true) and returnStep(call, b, a)
      }

      predicate returnEdge(Call call, Vertex a, Vertex b) {
        isKept(a, b, a, b, false) and returnStep(call, a, b)
        or
        isKept(a, b, b, a, true) and enterStep(call, b, a)
      }

      predicate blocksEntry(Vertex vertex, State state) {
        if Origin::isBackwards()
        then Allowed::blocksExit(vertex, state) or Allowed::isBarrier(vertex, state)
        else Allowed::blocksEntry(vertex, state)
      }

      predicate blocksExit(Vertex vertex, State state) {
        if Origin::isBackwards()
        then Allowed::blocksEntry(vertex, state)
        else Allowed::blocksExit(vertex, state)
      }

      predicate exposes(Vertex vertex, ContentSet set) {
        isNear(vertex, _) and Allowed::readsImplicitly(vertex, set)
      }

      predicate explores() { any() }

      int depthLimit() { result = Config::accessPathLimit() }
    }

    private module Partial<OriginSig Origin> {
      final private class Point = Search<Nearby<Origin>>::Point;

      /** A node that the exploration reached. */
      class PartialPathNode extends Point {
        /** Gets where the node is. */
        Location getLocation() { result = this.getNode().getLocation() }
      }

      /** Holds if `node` is reached from `start`, through at least `distance` calls, returns and jumps. */
      predicate reaches(PartialPathNode start, PartialPathNode node, int distance) {
        start.isStart() and
        node = start.getASuccessor*() and
        distance = min(int d | Nearby<Origin>::isNear(node.getVertex(), d))
      }

      /** Import this into a query of kind `path-problem`. */
      module PartialPathGraph {
        /** Holds if data flows from `a` to `b` in one step. */
        query predicate edges(PartialPathNode a, PartialPathNode b) {
          if Origin::isBackwards() then a = b.getASuccessor() else b = a.getASuccessor()
        }
      }
    }

    private State anyState() {
      Config::isSource(_, result) or Config::isAdditionalFlowStep(_, _, _, result)
    }

    module Forwards<explorationLimitSig/0 explorationLimit> {
      private module Origin implements OriginSig {
        predicate isStart = Allowed::isSource/2;

        predicate isBackwards() { none() }

        predicate limit = explorationLimit/0;
      }

      import Partial<Origin>

      /** Holds if data flows from `source` to `node`, through at least `distance` calls, returns and jumps. */
      predicate partialFlow(PartialPathNode source, PartialPathNode node, int distance) {
        reaches(source, node, distance)
      }
    }

    module Backwards<explorationLimitSig/0 explorationLimit> {
      private module Origin implements OriginSig {
        predicate isStart(Vertex vertex, State state) {
          Allowed::isSink(vertex, state) or Allowed::isSink(vertex) and state = anyState()
        }

        predicate isBackwards() { any() }

        predicate limit = explorationLimit/0;
      }

      import Partial<Origin>

      /** Holds if data flows from `node` to `sink`, through at least `distance` calls, returns and jumps. */
      predicate partialFlow(PartialPathNode node, PartialPathNode sink, int distance) {
        reaches(sink, node, distance)
      }
    }

    private module Line implements OriginSig {
      predicate isStart(Vertex vertex, State state) {
        exists(Node node, string path, int line | explainedLine(path, line, _) |
          node.getLocation().hasLocationInfo(path, line, _, line, _) and vertex = vertexOf(node)
        ) and
        (
          anyStep(vertex, _) or
          anyStep(_, vertex) or
          Allowed::isSource(vertex, _) or
          Allowed::isAnySink(vertex)
        ) and
        (state = anyState() or Config::isSink(_, state))
      }

      predicate isBackwards() { explainedLine(_, _, true) }

      int limit() { result = 10 }
    }

    private class Explained = Partial<Line>::PartialPathNode;

    private predicate isExplainedStart(Explained point) {
      point.isStart() and not explainedEdge(_, point)
    }

    private predicate explainedEdge(Explained point, Explained next) {
      next = point.getASuccessor()
    }

    private predicate stepsTo(Explained point, int steps) =
      shortestDistances(isExplainedStart/1, explainedEdge/2)(_, point, steps)

    private predicate anyStep(Vertex a, Vertex b) {
      valueStep(a, b, _) or
      Allowed::addedStep(a, b) or
      stores(a, _, b) or
      readStep(a, _, b) or
      enterStep(_, a, b) or
      returnStep(_, a, b)
    }

    /** Holds if the search from the line is at `node` after `steps`, or is stopped there. `role` says what the node is. */
    predicate explanation(Node node, string label, int steps, string role) {
      exists(Explained point | steps = min(int distance | stepsTo(point, distance)) |
        node = point.getNode() and
        label = point.toString() and
        role = roleOf(point) and
        (
          not isHidden(point.getVertex())
          or
          role = ["source", "sink"]
          or
          role = "end" and steps > 0 and not Line::isBackwards()
        )
      )
      or
      exists(Explained point | steps = min(int distance | stepsTo(point, distance)) + 1 |
        if Line::isBackwards()
        then anyStep(vertexOf(node), point.getVertex())
        else anyStep(point.getVertex(), vertexOf(node))
      ) and
      (
        Allowed::isBarrier(vertexOf(node))
        or
        Config::isBarrier(node, _)
        or
        Config::isBarrierIn(node) and not Line::isBackwards()
      ) and
      label = node.toString() and
      role = "barrier"
    }

    private string roleOf(Explained point) {
      Allowed::isSource(point.getVertex(), _) and result = "source"
      or
      Allowed::isAnySink(point.getVertex()) and result = "sink"
      or
      if exists(point.getASuccessor()) then result = "step" else result = "end"
    }
  }
}
