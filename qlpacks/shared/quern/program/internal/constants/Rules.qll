/** What a family of languages must say for constants to be followed, and for calls to end a path. */

private import codeql.util.Unit

private import quern.ir.IR

/** The predicates about a `use` need only hold where `isAsked` does. */
abstract class Rules extends Unit {
  /** Holds if `use`, which reads a field or imports a module, may give `value`. */
  abstract predicate mayRead(Instruction use, Instruction value);

  /** Gets the value that `use` certainly gives, as it names something that is assigned once. */
  abstract Instruction definitionOf(Instruction use);

  /** Holds if `store` gives a value a name, and `mayRead` knows of all the uses of that. */
  abstract predicate givesName(StoreInstruction store);

  /** Holds if the field or element that `read` names may be assigned by way of that, as in `parse(&options.debug)`. */
  bindingset[read]
  abstract predicate mayAssignThrough(Instruction read);

  /** Gets the function that `use` calls, if no subclass can put another in its place. */
  abstract IRFunction soleTargetOf(Instruction use);

  /** Holds if `use` names a constant of an `enumeration`, which equals no other of them. */
  abstract predicate namesMember(Instruction use, AstNode enumeration, string name);

  /** Holds if `use` may have another value than the program's text shows, as a setting may. */
  abstract predicate isChangeable(Instruction use);

  /** Gets the name of a type that `use` converts its value to. */
  abstract string typeImposedBy(Instruction use);

  /** Holds if the comparison `use` may tell two equal texts apart. */
  abstract predicate comparesAddresses(Instruction use);

  /** Holds if `call` may run `function`, as far as can be seen without models. */
  abstract predicate names(Instruction call, IRFunction function);

  /** Holds if `call` may itself run `function`. */
  abstract predicate mayRun(Instruction call, IRFunction function);

  /** Holds if `call` runs nothing but those functions, as they are written. */
  bindingset[call]
  abstract predicate hasOnlyKnownTargets(CallInstruction call);

  /** Holds if `call` is made whenever control comes to it, and nothing after it runs until its target has ended. */
  bindingset[call]
  abstract predicate waitsFor(CallInstruction call);
}

/** Gets the rules of the database's language. */
Rules rules() { any() }

/**
 * Holds if constants of `type` are of `kind`: whole numbers such as `i32` and `u8`, `integer` for those without a limit,
 * `f64`, `char`, `boolean`, `text`, or `same` if the type changes nothing. The type `(literal)` is that of a whole number as it is written.
 */
extensible predicate constantTypeModel(string type, string kind);

/** Holds if a method or property of texts that is called `name` computes `operation`. */
extensible predicate textMethodModel(string name, string operation);

/** Holds if the method of lists that is called `name`, with so many arguments, does `operation`. */
extensible predicate listMethodModel(string name, int arguments, string operation);

/** Holds if `function` has a parameter other than its receiver. */
predicate hasParameters(IRFunction function) {
  exists(ParameterInstruction parameter |
    parameter = function.getAParameter() and not parameter.getPosition() = -1
  )
}
