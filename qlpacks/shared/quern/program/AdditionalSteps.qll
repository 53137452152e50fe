/** Provides the ways to add steps to every configuration. */

private import codeql.util.Unit
private import internal.Contents
private import Nodes

/** Extend this to add steps that keep a value whole. */
class AdditionalFlowStep extends Unit {
  /** Holds if the value of `origin` becomes that of `target`. */
  predicate step(Node origin, Node target) { none() }

  /** Holds if `value` becomes what `pointer` points to, and so is seen by the later uses of that. */
  predicate changes(Node value, Node pointer) { none() }

  /** Holds if `value` is put into `container` as `content`. */
  predicate storeStep(Node value, ContentSet content, Node container) { none() }

  /** Holds if `place` replaces by `value` what the object that `pointer` is has as `content`, as a setter does. */
  predicate storesInto(Node place, Node value, ContentSet content, Node pointer) { none() }

  /** Holds if `copy` is another object than the one that its value comes from, as an assigned structure is. */
  predicate copies(Node copy) { none() }

  /** Holds if what `value` is put into gets a copy, and so does not see the later changes of its object. */
  predicate isCopiedIn(Node value) { none() }

  /** Holds if `copy` lacks what the values that it is made from have as `content`. */
  predicate copiesWithout(Node copy, ContentSet content) { none() }

  /** Holds if `value` is taken out of `container` as `content`. */
  predicate readStep(Node container, ContentSet content, Node value) { none() }
}

/** Extend this to add taint steps. */
class AdditionalTaintStep extends Unit {
  /** Holds if `target` is made from `origin`, or from its elements. */
  predicate step(Node origin, Node target) { none() }
}
