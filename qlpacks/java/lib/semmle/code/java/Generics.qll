/** Provides the types in the signatures of members before erasure. Kotlin's variance shows as wildcards. */

private import Type

/** A type as a signature uses it, with its type arguments. */
class TypeUsage extends @type_usage {
  /** Gets the type that is left when its arguments are erased. */
  Type getErasure() { type_usages(this, _, _, result) }

  /** Gets it as Java would write it, with qualified names. */
  string toString() { type_usages(this, _, result, _) }
}

/** A type with arguments, such as `List<String>`. */
class ParameterizedType extends TypeUsage {
  ParameterizedType() { type_usages(this, "parameterized", _, _) }

  /** Gets the argument at `position`, from 0. */
  TypeUsage getTypeArgument(int position) { type_usage_parts(this, position, result) }

  /** Gets one of its arguments. */
  TypeUsage getATypeArgument() { result = this.getTypeArgument(_) }

  /** Gets how many arguments it has. */
  int getNumberOfTypeArguments() {
    result = count(int position | type_usage_parts(this, position, _))
  }
}

/** An array, such as `List<String>[]`. */
class ArrayTypeUsage extends TypeUsage {
  ArrayTypeUsage() { type_usages(this, "array", _, _) }

  /** Gets the type of its elements. */
  TypeUsage getComponentType() { type_usage_parts(this, 0, result) }
}

/** A use of a type parameter. */
class TypeVariable extends TypeUsage {
  TypeVariable() { type_usages(this, "variable", _, _) }

  /** Gets its name. */
  string getName() { result = this.toString() }
}

/** `?`, `? extends T` or `? super T`. In Kotlin these are `*`, `out` and `in`. */
class Wildcard extends TypeUsage {
  Wildcard() { type_usages(this, ["unbounded", "extends", "super"], _, _) }

  /** Gets the type after `extends`. */
  TypeUsage getUpperBoundType() {
    type_usages(this, "extends", _, _) and type_usage_parts(this, 0, result)
  }

  /** Gets the type after `super`. */
  TypeUsage getLowerBoundType() {
    type_usages(this, "super", _, _) and type_usage_parts(this, 0, result)
  }

  /** Holds if it has no bound. */
  predicate isUnconstrained() { type_usages(this, "unbounded", _, _) }
}

/** Gets the type of the parameter of `callable` at `position`, from 0. */
TypeUsage genericParameterType(Callable callable, int position) {
  member_type_usages(callable, position, result) and position >= 0
}

/** Gets the type of a field, or of the result of a method, if that is written. */
TypeUsage genericType(Member member) { member_type_usages(member, -1, result) }
