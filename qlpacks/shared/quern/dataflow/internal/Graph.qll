/**
 * The flow graph as the search sees it. Its vertices are the nodes that queries speak of, and any other places that a
 * language needs between them, such as what an object holds after a store.
 */

private import codeql.Locations
private import quern.dataflow.Language

/** As `LanguageSig`, with edges between vertices. Its members of the same names mean the same. */
signature module GraphSig {
  class Node {
    string toString();

    Location getLocation();
  }

  class Vertex;

  class Call;

  class Content {
    string toString();
  }

  class ContentSet {
    Content getAStoreContent();

    Content getAReadContent();
  }

  /** Gets the vertex that is `node`. */
  Vertex vertexOf(Node node);

  /** Gets the vertex at which data starts if `node` is a source. It is the node, or leads only to it. */
  bindingset[node]
  default Vertex startOf(Node node) { result = vertexOf(node) }

  /** Gets another vertex that is shut wherever `node` is a barrier. */
  default Vertex stopBehind(Node node) { none() }

  /** Gets the node at which a path shows `vertex`. */
  bindingset[vertex]
  Node nodeOf(Vertex vertex);

  bindingset[a, b]
  predicate inSameCallable(Node a, Node b);

  /** The steps of `DataFlow::localFlow`. The search does not use them. */
  predicate localNodeStep(Node origin, Node target);

  /** The steps that `TaintTracking::localTaint` adds to those. */
  predicate localNodeTaintStep(Node origin, Node target);

  predicate localStep(Vertex origin, Vertex target);

  predicate jumpStep(Vertex origin, Vertex target);

  predicate enterStep(Call call, Vertex argument, Vertex parameter);

  predicate returnStep(Call call, Vertex returned, Vertex out);

  predicate storeStep(Vertex value, ContentSet content, Vertex container);

  predicate readStep(Vertex container, ContentSet content, Vertex value);

  predicate clears(Vertex vertex, Content content);

  bindingset[vertex]
  predicate isHidden(Vertex vertex);

  predicate taintStep(Vertex origin, Vertex target);

  predicate taintStepReads(Vertex vertex, ContentSet content);

  predicate isTaintBarrier(Node node);

  /** Holds if `node` never runs, and so is no source, no sink and on no path. */
  default predicate isUnreachable(Node node) { none() }

  bindingset[node]
  predicate readsTaintImplicitly(Node node, ContentSet content);

  /** Holds if what `outer` passes decides which callables `inner` runs, as in `apply(f)` for the call of `f` there. */
  default predicate narrows(Call outer, Call inner) { none() }

  /** Holds if `inner`, under `outer`, may run the callable that has `vertex` as a parameter or an exit. */
  bindingset[vertex]
  default predicate allows(Call outer, Call inner, Vertex vertex) { none() }

  /** Holds if `call` hands on what narrows other calls, so that they are narrowed by the call around it. */
  default predicate forwards(Call call) { none() }
}

/** The graph of a language whose only vertices are its nodes. */
module GraphOf<LanguageSig Lang> implements GraphSig {
  class Node = Lang::Node;

  class Vertex = Lang::Node;

  class Call = Lang::Call;

  class Content = Lang::Content;

  class ContentSet = Lang::ContentSet;

  pragma[inline]
  Vertex vertexOf(Node node) { result = node }

  bindingset[vertex]
  Node nodeOf(Vertex vertex) { result = vertex }

  predicate inSameCallable = Lang::inSameCallable/2;

  predicate localNodeStep = Lang::localStep/2;

  predicate localNodeTaintStep(Node origin, Node target) {
    taintStep(origin, target) and inSameCallable(origin, target)
  }

  predicate localStep = Lang::localStep/2;

  predicate jumpStep = Lang::jumpStep/2;

  predicate enterStep = Lang::enterStep/3;

  predicate returnStep = Lang::returnStep/3;

  predicate storeStep = Lang::storeStep/3;

  predicate readStep = Lang::readStep/3;

  predicate clears(Vertex vertex, Content content) {
    exists(ContentSet set | Lang::clearsContent(vertex, set) and content = set.getAReadContent())
  }

  predicate isHidden = Lang::isHidden/1;

  predicate taintStep = Lang::taintStep/2;

  predicate taintStepReads = Lang::taintStepReads/2;

  predicate isTaintBarrier = Lang::isTaintBarrier/1;

  predicate readsTaintImplicitly = Lang::readsTaintImplicitly/2;
}
