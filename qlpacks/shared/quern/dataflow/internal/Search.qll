/**
 * The precise search, which is the same forwards and backwards.
 *
 * A point of it is a node, a state, an access path, and the way in which the node's callable was entered. Each
 * way in is searched once, and what comes out of it serves every call that leads there.
 */

private import quern.dataflow.Language

/** Provides the search for one language. */
module MakeSearch<LanguageSig Lang> {
  private import Lang

  /** The edges to search, which lead only to nodes that are worth it. */
  signature module GraphSig {
    bindingset[this]
    class State;

    predicate isStart(Node node, State state);

    /** An edge that keeps the value whole. One that `jumps` forgets how the callable was entered. */
    predicate valueEdge(Node a, Node b, boolean jumps);

    /** An edge that only a value which is not inside another can take. */
    predicate plainEdge(Node a, Node b, boolean jumps);

    predicate stateEdge(Node a, State before, Node b, State after, boolean jumps);

    predicate storeEdge(Node a, Content content, Node b);

    predicate readEdge(Node a, Content content, Node b);

    predicate enterEdge(Call call, Node a, Node b);

    predicate returnEdge(Call call, Node a, Node b);

    predicate blocksEntry(Node node, State state);

    predicate blocksExit(Node node, State state);

    predicate readsImplicitly(Node node, Content content);

    int depthLimit();

    /** Holds if a value inside another is to be followed only into the callables that take it out themselves. */
    default predicate isCrowded() { none() }
  }

  module Search<GraphSig Graph> {
    private import Graph

    private newtype TAccessPath =
      Empty() or
      Within(Content content, AccessPath inner) {
        exists(Node node | leaves(_, node, _, inner, _) and storeEdge(node, content, _)) and
        inner.length() < depthLimit()
      }

    /** Where the tracked value is inside that of a node, from the outside in. */
    class AccessPath extends TAccessPath {
      int length() {
        this = Empty() and result = 0
        or
        exists(AccessPath inner | this = Within(_, inner) and result = inner.length() + 1)
      }

      string toString() {
        this = Empty() and result = ""
        or
        exists(Content content, AccessPath inner | this = Within(content, inner) |
          if inner = Empty() then result = content.toString() else result = content + ", " + inner
        )
      }
    }

    private newtype TEntry =
      Anyhow() or
      Through(Node parameter, State state, AccessPath path) {
        exists(Node argument |
          leaves(_, argument, state, path, _) and
          enterEdge(_, argument, parameter) and
          admits(parameter, path)
        )
      }

    private predicate takesOut(Node node, Content content) {
      isCrowded() and readEdge(node, content, _)
      or
      exists(Node next | valueEdge(node, next, false) and takesOut(next, content))
    }

    bindingset[parameter, path]
    private predicate admits(Node parameter, AccessPath path) {
      not isCrowded() or
      path = Empty() or
      path = Within(any(Content content | takesOut(parameter, content)), _)
    }

    private newtype TPoint =
      At(Node node, State state, AccessPath path, TEntry entry) {
        isStart(node, state) and path = Empty() and entry = Anyhow()
        or
        arrives(_, node, state, path, entry)
      }

    /** A point that the search has reached. */
    class Point extends TPoint {
      Node getNode() { this = At(result, _, _, _) }

      State getState() { this = At(_, result, _, _) }

      AccessPath getAccessPath() { this = At(_, _, result, _) }

      /** Holds if the search starts here. */
      predicate isStart() {
        exists(Node node, State state |
          isStart(node, state) and this = At(node, state, Empty(), Anyhow())
        )
      }

      /** Holds if the tracked value is the node's own, or counts as such. */
      predicate isExposed() {
        exists(Node node, AccessPath path | this = At(node, _, path, _) and exposes(node, path))
      }

      /** Gets a point one step on. A call that the value passes through is one step. */
      Point getASuccessor() {
        exists(Node node, State state, AccessPath path, TEntry entry |
          arrives(this, node, state, path, entry) and result = At(node, state, path, entry)
        )
      }

      pragma[inline]
      string toString() {
        exists(AccessPath path | path = this.getAccessPath() |
          if path = Empty()
          then result = this.getNode().toString()
          else result = this.getNode() + " [" + path + "]"
        )
      }
    }

    private predicate leaves(Point point, Node node, State state, AccessPath path, TEntry entry) {
      point = At(node, state, path, entry) and not blocksExit(node, state)
    }

    pragma[inline]
    private predicate exposes(Node node, AccessPath path) {
      path = Empty() or exposesInner(node, path)
    }

    private predicate exposesInner(Node node, AccessPath path) {
      exists(Content content, AccessPath inner |
        path = Within(content, inner) and readsImplicitly(node, content)
      |
        inner = Empty() or exposesInner(node, inner)
      )
    }

    private predicate arrives(Point point, Node node, State state, AccessPath path, TEntry entry) {
      not blocksEntry(node, state) and
      (path = Empty() or path = Within(any(Content content | not clears(node, content)), _)) and
      proposes(point, node, state, path, entry)
    }

    private predicate clears(Node node, Content content) {
      exists(ContentSet set | clearsContent(node, set) and content = set.getAReadContent())
    }

    private predicate proposes(Point point, Node b, State state, AccessPath path, TEntry entry) {
      exists(Node a, State oldState, AccessPath oldPath, TEntry oldEntry, boolean jumps |
        leaves(point, a, oldState, oldPath, oldEntry) and
        (jumps = true and entry = Anyhow() or jumps = false and entry = oldEntry)
      |
        valueEdge(a, b, jumps) and state = oldState and path = oldPath
        or
        exposes(a, oldPath) and
        path = Empty() and
        (plainEdge(a, b, jumps) and state = oldState or stateEdge(a, oldState, b, state, jumps))
      )
      or
      exists(Node a, AccessPath oldPath, Content content | leaves(point, a, state, oldPath, entry) |
        storeEdge(a, content, b) and path = Within(content, oldPath)
        or
        readEdge(a, content, b) and oldPath = Within(content, path)
      )
      or
      enters(point, _, _, entry) and entry = Through(b, state, path)
      or
      entry = Anyhow() and returns(point, entry, _, b, state, path)
      or
      exists(Call call, TEntry inner |
        enters(point, entry, call, inner) and returns(_, inner, call, b, state, path)
      )
    }

    private predicate enters(Point argument, TEntry outer, Call call, TEntry inner) {
      exists(Node node, Node parameter, State state, AccessPath path |
        leaves(argument, node, state, path, outer) and
        enterEdge(call, node, parameter) and
        inner = Through(parameter, state, path)
      )
    }

    private predicate returns(
      Point returned, TEntry inner, Call call, Node out, State state, AccessPath path
    ) {
      exists(Node node | leaves(returned, node, state, path, inner) and returnEdge(call, node, out))
    }

    /** Holds if the step from `argument` to `out` passes through a callable, from `parameter` to `returned`. */
    predicate passesThrough(Point argument, Point parameter, Point returned, Point out) {
      exists(Call call, TEntry outer, TEntry inner, Node node, State state, AccessPath path |
        enters(argument, outer, call, inner) and
        returns(returned, inner, call, node, state, path) and
        out = At(node, state, path, outer) and
        parameter = pointOf(inner)
      )
    }

    private Point pointOf(TEntry entry) {
      exists(Node node, State state, AccessPath path |
        entry = Through(node, state, path) and result = At(node, state, path, entry)
      )
    }
  }
}
