/**
 * INTERNAL: Do not use. The edges that API graphs and models share. A use is a value that comes from a library, and a
 * definition one that is given to it. Each predicate here starts from an origin that is known to hold a use, or from an
 * object that is known to be a definition.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Declarations
private import Objects

/** Holds if `import_` is of the library called `name`. */
predicate importsLibrary(Instruction import_, string name) {
  isNamed(import_.(ImportInstruction), name) and
  not file_references(import_, _) and
  not isTagged(import_, "optional")
}

/** Holds if `load` reads the member `name` of what `base` holds. */
predicate readsMember(Origin base, string name, Instruction load) {
  exists(Instruction object | gets(load, object, name) and base = originOf(object))
}

/** Holds if `value` is assigned to the member `name` of what `base` holds. */
predicate writesMember(Origin base, string name, Instruction value) {
  exists(Instruction object | puts(_, object, name, value) and base = originOf(object))
}

CallInstruction callOf(Origin callee) { callee = originOf(result.getCallee()) }

/** Gets a class of the program that extends what `base` holds. */
Instruction subclassOf(Origin base) {
  result instanceof ClassInstruction and base = originOf(result.getAnOperand())
}

/** Gets an instance of the class that `class_` holds, other than one that a call makes. */
Origin declaredInstanceOf(Origin class_) {
  class_ = annotationOf(result)
  or
  result.(ParameterInstruction).getPosition() = -1 and holds(result, instanceOf(class_))
  or
  result.(OperatorInstruction).getName() = "super" and class_ = originOf(result.getOperand(0))
}

/** Gets an object of the program that `value` may be. */
pragma[inline]
Instruction objectAt(Instruction value) {
  holds(originOf(value), result)
  or
  result = originOf(value) and result instanceof AllocateInstruction
}

/** Gets what the program puts into `object` as `name`. */
Instruction memberOf(Instruction object, string name) {
  exists(Instruction store | isFieldOf(store, object, name) and puts(store, _, name, result))
  or
  object instanceof AllocateInstruction and puts(_, object, name, result)
  or
  object instanceof AllocateInstruction and result = memberOf(parentOf(object), name)
}

/** Gets a function that runs when `object` is called. */
IRFunction functionOf(Instruction object) { result.getClosure() = object }

/** Extend this to give a value one of the types of the models, where no path leads to it. */
abstract class TypedValue extends Origin {
  /** Gets the type. */
  abstract string getType();
}
