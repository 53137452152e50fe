/** Provides what a language must say about itself to have data flow and taint tracking. */

private import codeql.Locations

/** The flow graph of a language. Edges into and out of a callable name their call, so that the two can be matched. */
signature module LanguageSig {
  /** A place where a value can be. */
  class Node {
    /** Gets a text that describes it. */
    string toString();

    /** Gets where it is. */
    Location getLocation();
  }

  /** A place that runs a callable. */
  class Call;

  /** A way to hold one value inside another, such as a field. */
  class Content {
    /** Gets a text that describes it. */
    string toString();
  }

  /** What one read or store may touch. */
  class ContentSet {
    /** Gets a content that a store writes. */
    Content getAStoreContent();

    /** Gets a content that a read may give. */
    Content getAReadContent();
  }

  /** Holds if `a` and `b` belong to one run of one callable. */
  bindingset[a, b]
  predicate inSameCallable(Node a, Node b);

  /** Holds if the value of `origin` becomes that of `target`, within a callable. */
  predicate localStep(Node origin, Node target);

  /** Holds if the value of `origin` becomes that of `target` by way of something that all calls share. */
  predicate jumpStep(Node origin, Node target);

  /** Holds if `call` passes `argument` to `parameter`. */
  predicate enterStep(Call call, Node argument, Node parameter);

  /** Holds if `returned`, in a callee of `call`, becomes `out`. A change to an argument comes back this way too. */
  predicate returnStep(Call call, Node returned, Node out);

  /** Holds if `value` is put into `container` as `content`. */
  default predicate storeStep(Node value, ContentSet content, Node container) { none() }

  /** Holds if `value` is taken out of `container` as `content`. */
  default predicate readStep(Node container, ContentSet content, Node value) { none() }

  /** Holds if whatever was stored as `content` is gone at `node`. */
  default predicate clearsContent(Node node, ContentSet content) { none() }

  /** Holds if `node` would tell the reader of a path nothing. */
  default predicate isHidden(Node node) { none() }

  /** Holds if `target` is made from `origin` in a way that keeps it an attacker's. */
  predicate taintStep(Node origin, Node target);

  /** Holds if the taint step that starts at `node` also takes what that holds as `content`. */
  default predicate taintStepReads(Node node, ContentSet content) { none() }

  /** Holds if no taint of any kind is left at `node`. */
  default predicate isTaintBarrier(Node node) { none() }

  /** Holds if taint in `content` counts as taint of `node` itself, at a sink or where a step starts. */
  bindingset[node]
  default predicate readsTaintImplicitly(Node node, ContentSet content) { none() }
}
