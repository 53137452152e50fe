/** What `import quern` gives, in every language that is lowered to the IR. */

import quern.ir.Values
import quern.program.Concepts
import quern.program.Sources
private import quern.program.DataFlow as Shared
private import quern.program.Semantics as Semantics

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow = Shared::SharedDataFlow;

/** Provides `Global`, `GlobalWithState`, the default steps and local taint. */
module TaintTracking = Shared::SharedTaintTracking;

/** Holds if a model makes `node` a source of the given kind, which is a threat model. */
predicate sourceNode = Semantics::sourceNode/2;

/** Holds if a model makes `node` a sink of the given kind. */
predicate sinkNode = Semantics::sinkNode/2;

/** A function, a method or a lambda. */
class Function extends IRFunction {
  Function() { not this.getName().matches("(%)") }

  /** Gets a call that may run it. */
  Call getACall() { result.getATarget() = this }

  /** Holds if code outside the program may call it. */
  predicate isPublic() { Semantics::semantics().isPublic(this) }
}

/** A call, with or without `new`. */
class Call extends DataFlow::InvokeNode {
  /** Gets the qualified name of the library function that it runs, if that is known. */
  string getLibraryName() { result = Semantics::semantics().externalName(this) }
}
