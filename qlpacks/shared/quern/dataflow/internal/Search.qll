/**
 * Hands a graph to the engine's search, and reads what it found. `src/engine/algorithms/flow` has the stages, with the
 * meaning of each input in `graph.ts` and of each row in `facts.ts`.
 */

private import Graph

/** Provides the search for one language. */
module MakeSearch<GraphSig Lang> {
  private import Lang

  /** The edges to search, which lead only to vertices that are worth it. */
  signature module SearchedSig {
    bindingset[this]
    class State;

    predicate isStart(Vertex vertex, State state);

    predicate isEnd(Vertex vertex, State state);

    predicate valueEdge(Vertex a, Vertex b, boolean jumps);

    predicate plainEdge(Vertex a, Vertex b, boolean jumps);

    predicate assumedEdge(Vertex a, Vertex b, boolean jumps);

    predicate stateEdge(Vertex a, State before, Vertex b, State after, boolean jumps);

    predicate partEdge(Vertex a, Content content, Vertex b);

    predicate storeEdge(Vertex a, Content content, Vertex b);

    predicate readEdge(Vertex a, ContentSet set, Vertex b);

    predicate enterEdge(Call call, Vertex a, Vertex b);

    predicate returnEdge(Call call, Vertex a, Vertex b);

    /** Holds if a read of `set` finds what was stored as `content`. */
    predicate finds(ContentSet set, Content content);

    predicate exposes(Vertex vertex, ContentSet set);

    predicate blocksEntry(Vertex vertex, State state);

    predicate blocksExit(Vertex vertex, State state);

    int depthLimit();

    /** Holds if the points that reach no end are wanted too. */
    predicate explores();
  }

  module Search<SearchedSig Searched> {
    private import Searched

    private predicate isVertex(Vertex vertex) {
      isStart(vertex, _) or
      valueEdge(_, vertex, _) or
      plainEdge(_, vertex, _) or
      assumedEdge(_, vertex, _) or
      stateEdge(_, _, vertex, _, _) or
      storeEdge(_, _, vertex) or
      readEdge(_, _, vertex) or
      enterEdge(_, _, vertex) or
      returnEdge(_, _, vertex)
    }

    private predicate isState(State state) { isStart(_, state) or stateEdge(_, _, _, state, _) }

    private predicate isStored(Content content) { storeEdge(_, content, _) }

    private predicate members(ContentSet set, Content content) {
      isStored(content) and finds(set, content) and (readEdge(_, set, _) or exposes(_, set))
    }

    private predicate cleared(Vertex vertex, Content content) {
      isVertex(vertex) and
      clears(vertex, content) and
      (isStored(content) or partEdge(_, content, _))
    }

    private predicate isCrossed(Call call, Vertex inner) {
      enterEdge(call, _, inner) or returnEdge(call, inner, _)
    }

    private predicate narrowing(Call outer, Call inner) {
      isCrossed(outer, _) and narrows(outer, inner) and isCrossed(inner, _)
    }

    private predicate allowed(Call outer, Call inner, Vertex vertex) {
      narrowing(outer, inner) and isCrossed(inner, vertex) and allows(outer, inner, vertex)
    }

    private predicate forwarding(Call call) { isCrossed(call, _) and forwards(call) }

    private predicate options(int limit, boolean keepsAll) {
      limit = depthLimit() and if explores() then keepsAll = true else keepsAll = false
    }

    private predicate found(int kind, int a, int b, int c, int d) =
      quernFlowSearch(isStart/2, isEnd/2, valueEdge/3, plainEdge/3, assumedEdge/3, stateEdge/5,
        partEdge/3, storeEdge/3, readEdge/3, enterEdge/3, returnEdge/3, members/2, exposes/2,
        cleared/2, blocksEntry/2, blocksExit/2, narrowing/2, allowed/3, forwarding/1, options/2)(kind,
        a, b, c, d)

    private predicate vertexCode(Vertex vertex, int code) = quernCodes(isVertex/1)(vertex, code)

    private predicate stateCode(State state, int code) = quernCodes(isState/1)(state, code)

    private predicate contentCode(Content content, int code) = quernCodes(isStored/1)(content, code)

    private predicate pointAt(int point, Vertex vertex, State state, int path) {
      exists(int place, int how |
        found(0, point, place, how, path) and vertexCode(vertex, place) and stateCode(state, how)
      )
    }

    private string textOf(int path) {
      path = 1 and result = "..."
      or
      exists(Content content, int code, int rest |
        found(5, path, code, rest, _) and contentCode(content, code)
      |
        if rest = 0 then result = content.toString() else result = content + ", " + textOf(rest)
      )
    }

    private newtype TAccessPath = Numbered(int path) { pointAt(_, _, _, path) }

    /** Where the tracked value is inside that of a node, from the outside in. */
    class AccessPath extends TAccessPath {
      /** Gets how many contents are known. */
      int length() { exists(int path | this = Numbered(path) and result = lengthOf(path)) }

      /** Gets the contents, with `...` for those that the search forgot. */
      string toString() {
        this = Numbered(0) and result = ""
        or
        exists(int path | this = Numbered(path) and result = textOf(path))
      }
    }

    private int lengthOf(int path) {
      path = [0, 1] and result = 0
      or
      exists(int rest | found(5, path, _, rest, _) and result = lengthOf(rest) + 1)
    }

    private newtype TPoint = At(int point) { found(0, point, _, _, _) }

    /** A vertex that the search has reached, in one state, with one access path, and under one way into its callable. */
    class Point extends TPoint {
      private int point;

      Point() { this = At(point) }

      /** INTERNAL: Do not use. */
      Vertex getVertex() { pointAt(point, result, _, _) }

      /** Gets the node of the flow graph. */
      Node getNode() { result = nodeOf(this.getVertex()) }

      /** Gets the state that the data is in. */
      State getState() { pointAt(point, _, result, _) }

      /** Gets where the data is inside the node's value. */
      AccessPath getAccessPath() {
        exists(int path | pointAt(point, _, _, path) and result = Numbered(path))
      }

      /** Holds if the data is inside the node's value, and the search has forgotten under which content. */
      predicate isMerged() { pointAt(point, _, _, 1) }

      /** Holds if the search starts here. */
      predicate isStart() { found(1, point, _, _, _) }

      /** Holds if the tracked value is the node's own, or counts as such, and the node is an end. */
      predicate isExposed() { found(2, point, _, _, _) }

      /** Gets a point one step on. A call that the value passes through is one step. */
      Point getASuccessor() { exists(int next | found(3, point, next, _, _) and result = At(next)) }

      /** Gets the node's text, and where in its value the data is. */
      pragma[inline]
      string toString() {
        exists(string path | path = this.getAccessPath().toString() |
          if path = ""
          then result = this.getNode().toString()
          else result = this.getNode() + " [" + path + "]"
        )
      }
    }

    /** Holds if the step from `argument` to `out` passes through a callable, from `parameter` to `returned`. */
    predicate passesThrough(Point argument, Point parameter, Point returned, Point out) {
      exists(int a, int p, int r, int o | found(4, a, p, r, o) |
        argument = At(a) and parameter = At(p) and returned = At(r) and out = At(o)
      )
    }

    /** Holds if `vertex` kept only the outermost `depth` contents of access paths that had more. */
    predicate isWidened(Vertex vertex, int depth) {
      exists(int code | found(6, code, depth, _, _) and vertexCode(vertex, code))
    }
  }
}
