/** Provides what a family of languages must say about calls and libraries. All other analysis is shared. */

private import codeql.util.Unit
private import quern.ir.IR

/** INTERNAL: Do not use. How a language finds what is called, and what its models mean. */
abstract class Semantics extends Unit {
  /**
   * Holds if `call` may run `function`. With a `shift` of 1, its first argument is the receiver. With -2, the function has
   * two arguments already, as after `partial(function, a, b)`.
   */
  abstract predicate calls(Instruction call, IRFunction function, int shift);

  /** Holds if the value of `call` is the receiver of `function`. */
  abstract predicate constructs(Instruction call, IRFunction function);

  /** Gets a function that `value` may be. */
  abstract IRFunction functionAt(Instruction value);

  /** Holds if `function`, called as `value`, has its first `fixed` arguments already. */
  predicate hasFixedArguments(Instruction value, IRFunction function, int fixed) { none() }

  /** Holds if a parameter is only ever taken to be a function that `functionAt` gives for one of its arguments. */
  predicate followsAllFunctions() { none() }

  /**
   * Holds if `call` gives `value` to `function` in a way that `calls` does not show, as `pool.submit(function, value)` does.
   * The label is empty for the argument at `position`, `*` for a list of those from there on, a name, or `**`.
   */
  predicate handsOver(
    Instruction call, IRFunction function, string label, int position, Instruction value
  ) {
    none()
  }

  /** Gets the value that is the function which a library runs for `call`. */
  Instruction relayedBy(Instruction call) { none() }

  /** Holds if a library runs `function` for `call`, whose value stands for the result, as a future does. */
  predicate givesResultOf(Instruction call, IRFunction function) { none() }

  /** Holds if the value of `call` is `value`, which what it runs gives to a callback that a library adds. */
  predicate isAnsweredWith(Instruction call, Instruction value) { none() }

  /** Holds if `outer` passes the key by which `inner` picks a function, and only those of `runsUnder` are picked. */
  predicate selects(Instruction outer, Instruction inner) { none() }

  /** Holds if `inner` is how a wrapper calls what it wraps. It `leadsOn` if that may be another wrapper. */
  predicate isInnerCall(Instruction inner, boolean leadsOn) { none() }

  /** Holds if `inner`, the call of a wrapper or one that `outer` selects for, may run `function`, when it is reached from `outer`. */
  predicate runsUnder(Instruction outer, Instruction inner, IRFunction function) { none() }

  /** Gets the object whose class decides which of several methods `call` runs. */
  Instruction dispatcherOf(Instruction call) { none() }

  /** Gets a method that `call` may run if its dispatcher is `object`. There is none if nothing is known of that. */
  bindingset[call, object]
  IRFunction methodOn(Instruction call, Instruction object) { none() }

  /** Gets the argument that the object which `made` constructs has as `field` for good. */
  Instruction injectedInto(Instruction made, string field) { none() }

  /** Holds if `access` assigns or changes a field of a request or a thread-local, and `load` may read it elsewhere. */
  predicate sharesContextField(Instruction access, Instruction load) { none() }

  /** Holds if a framework runs `function` for the call `next` of some middleware, and lets its exceptions out there. */
  predicate runsBehind(Instruction next, IRFunction function) { none() }

  /** Holds if a framework gives `handler`, a parameter, the exceptions that leave `function`. */
  predicate handlesExceptionsOf(IRFunction function, Instruction handler) { none() }

  /** Holds if `value` is assigned to a field that all code shares, and `load` may read it. */
  abstract predicate sharesField(Instruction value, Instruction load);

  /** Holds if `store` and `load` are about one field of the receivers of their functions. */
  abstract predicate sharesOwnField(Instruction store, Instruction load);

  /** Holds if `store` is to a property with a getter and a setter of its own, and so keeps only what the setter keeps. */
  predicate isComputed(Instruction store) { none() }

  /** Holds if a model makes `node` a `source`, `sink`, `barrier`, `neutral` or `trait` of some kind. */
  abstract predicate models(Instruction node, string role, string kind);

  /** Holds if a model says that `checked` is safe for `kind` once `test` has had `outcome`. */
  abstract predicate modelsGuard(Instruction test, Instruction checked, boolean outcome, string kind);

  /** Holds if a model says that data flows through `call`. The kind is `value` or `taint`. */
  abstract predicate summarises(Instruction call, string input, string output, string kind);

  /** Holds if code elsewhere may call `function`. */
  abstract predicate isPublic(IRFunction function);

  /** Holds if `function` is public, and `columns` name it in a model. They are JSON, without brackets. */
  abstract predicate names(IRFunction function, string columns, string name);

  /** Gets the role of a model of the public `function`. */
  abstract string roleOf(IRFunction function);

  /** Gets the columns that name, in a model, the library function that `call` runs. */
  abstract string columnsOf(Instruction call);

  /** Gets the name of the library function that `call` runs. */
  abstract string externalName(Instruction call);
}

/** INTERNAL: Do not use. Gets the semantics of the database's language. */
Semantics semantics() { any() }

/** Holds if a model makes `node` a source of the given kind, which is a threat model. */
predicate sourceNode(Instruction node, string kind) { semantics().models(node, "source", kind) }

/** Holds if a model makes `node` a sink of the given kind. */
predicate sinkNode(Instruction node, string kind) { semantics().models(node, "sink", kind) }

/** Holds if a model says of `node` something that a query asks about, such as `normalised-path`. */
predicate hasTrait(Instruction node, string trait) { semantics().models(node, "trait", trait) }

/** INTERNAL: Do not use. Gets `text` as JSON. */
bindingset[text]
string quoted(string text) {
  result = "\"" + text.replaceAll("\\", "\\\\").replaceAll("\"", "\\\"") + "\""
}
