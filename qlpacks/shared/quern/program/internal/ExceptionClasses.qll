/** What a language knows of the classes of exceptions. Without it, every handler may get every exception. */

private import codeql.util.Unit
private import quern.ir.IR

/** Extend this to match handlers by type. A class is any name that tells it from the others. */
class ExceptionClasses extends Unit {
  /** Gets the class of which `thrown`, the operand of a `throw`, is certainly a direct instance. */
  string classOf(Instruction thrown) { none() }

  /** Holds if the handler that gets its exception as `caught` takes only the classes that `takes` gives. */
  predicate isSelective(Instruction caught) { none() }

  /** Holds if the handler of `caught` may take the class `name`. If it does so `surely`, no later handler gets that. */
  predicate takes(Instruction caught, string name, boolean surely) { none() }

  /** Holds if the handler of `earlier` is tried before that of `later`, where no `try` has them both. */
  predicate precedes(Instruction earlier, Instruction later) { none() }
}

/** Gets the name that stands for the class of an exception of which nothing is known. */
string unknownClass() { result = "" }

/** Gets the class of some thrown value. */
string aThrownClass() { result = [any(ExceptionClasses classes).classOf(_), unknownClass()] }
