/** Provides what a family of languages must say about calls and libraries. All other analysis is shared. */

private import codeql.util.Unit
private import quern.ir.IR

/** INTERNAL: Do not use. How a language finds what is called, and what its models mean. */
abstract class Semantics extends Unit {
  /** Holds if `call` may run `function`. With a `shift` of 1, its first argument is the receiver. */
  abstract predicate calls(Instruction call, IRFunction function, int shift);

  /** Holds if the value of `call` is the receiver of `function`. */
  abstract predicate constructs(Instruction call, IRFunction function);

  /** Gets a function that `value` may be. */
  abstract IRFunction functionAt(Instruction value);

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
