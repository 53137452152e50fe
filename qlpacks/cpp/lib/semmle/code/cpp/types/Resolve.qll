/**
 * Matches types through typedefs and `decltype`s. Each is resolved as far as a match and no further, so `T` may be a
 * typedef. Only the types on the way are needed: `const T` may be absent from the database.
 */

private import cpp

final private class AnyType = Type;

/** A class of types. */
signature class TypeSig extends Type;

private Type aliased(Type type) {
  result = [type.(TypedefType).getBaseType(), type.(Decltype).getBaseType()]
}

private Type referredTo(Type type) {
  result = type.(ReferenceType).getBaseType() or
  result = referredTo([aliased(type), type.(SpecifiedType).getBaseType()])
}

/** Provides the types that come to a `T`. */
module ResolvesTo<TypeSig T> {
  /** A `T`, with no specifier and no reference. */
  class Exactly extends AnyType {
    Exactly() { exists(matchExactly(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchExactly(this) }
  }

  private T matchExactly(Type type) {
    if type instanceof T then result = type else result = matchExactly(aliased(type))
  }

  /** A `T`, with any specifiers or none. */
  class IgnoringSpecifiers extends AnyType {
    IgnoringSpecifiers() { exists(matchIgnoringSpecifiers(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchIgnoringSpecifiers(this) }
  }

  private T matchIgnoringSpecifiers(Type type) {
    if type instanceof T
    then result = type
    else result = matchIgnoringSpecifiers([aliased(type), type.(SpecifiedType).getBaseType()])
  }

  /** A `const T`, which may be `volatile` too. */
  class CvConst extends AnyType {
    CvConst() { exists(matchCvConst(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchCvConst(this) }
  }

  private T matchCvConst(Type type) { type.isConst() and result = matchIgnoringSpecifiers(type) }

  /** A reference to a `T` that has no specifier. */
  class Ref extends AnyType {
    Ref() { exists(matchRef(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchRef(this) }
  }

  private T matchRef(Type type) { result = matchExactly(referredTo(type)) }

  /** A reference to a `const T`. */
  class CvConstRef extends AnyType {
    CvConstRef() { exists(matchCvConstRef(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchCvConstRef(this) }
  }

  private T matchCvConstRef(Type type) { result = matchCvConst(referredTo(type)) }

  /** A `T` or a reference to one, with no specifier. */
  class RefOrNonRef extends AnyType {
    RefOrNonRef() { exists(matchRefOrNonRef(this)) }

    /** Gets the first type on the way that matches. */
    T resolve() { result = matchRefOrNonRef(this) }
  }

  private T matchRefOrNonRef(Type type) {
    result = matchExactly(type) or not type instanceof Exactly and result = matchRef(type)
  }
}

final private class AnyPointer = PointerType;

final private class AnyReference = ReferenceType;

/** Provides the pointers to a `T`. To see through typedefs there, let `T` be a class of `ResolvesTo`. */
module PointerTo<TypeSig T> {
  /** Such a pointer. */
  class Type extends AnyPointer {
    Type() { this.getBaseType() instanceof T }
  }
}

/** Provides the references to a `T`. */
module ReferenceOf<TypeSig T> {
  /** Such a reference. */
  class Type extends AnyReference {
    Type() { this.getBaseType() instanceof T }
  }
}
