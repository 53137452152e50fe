/** Provides the types of C and C++. Sizes are those of 64-bit Linux. */

import Element
private import Declaration

/** A type. */
class Type extends Element, @type {
  Type() { not types(this, _, _, "package") }

  /** Gets its size in bytes, if that is known. */
  int getSize() { type_sizes(this, result, _) }

  /** Gets its alignment in bytes. */
  int getAlignment() { type_sizes(this, _, result) }

  /** Gets it without the typedefs and `decltype`s at the top. */
  Type getUnderlyingType() {
    if types(this, _, _, ["typedef", "decltype"])
    then result = baseOf(this).getUnderlyingType()
    else result = this
  }

  /** Gets it without the typedefs, `decltype`s and specifiers at the top. */
  Type getUnspecifiedType() {
    if types(this, _, _, ["typedef", "decltype", "specified"])
    then result = baseOf(this).getUnspecifiedType()
    else result = this
  }

  /** Gets what is left without typedefs, specifiers, pointers, references and arrays. */
  Type stripType() {
    exists(Type plain | plain = this.getUnspecifiedType() |
      if plain instanceof DerivedType then result = baseOf(plain).stripType() else result = plain
    )
  }

  /** Holds if it is `const`, perhaps through a typedef. */
  predicate isConst() { isQualified(this, "const") }

  /** Holds if it is `volatile`, perhaps through a typedef. */
  predicate isVolatile() { isQualified(this, "volatile") }

  /** Gets its identity string. */
  string getTypeIdentityString() { result = this.getIdentityString() }
}

private Type baseOf(Type type) { type_bases(type, result) }

private predicate isQualified(Type type, string qualifier) {
  type.(SpecifiedType).hasSpecifier(qualifier)
  or
  types(type, _, _, ["typedef", "decltype", "specified"]) and isQualified(baseOf(type), qualifier)
}

/** An integer, character or boolean type. */
class IntegralType extends ArithmeticType {
  IntegralType() { types(this, _, _, "integer") }

  /** Holds if it has negative values. */
  predicate isSigned() { type_integers(this, _, true) }

  /** Holds if it has none. */
  predicate isUnsigned() { type_integers(this, _, false) }
}

/** A pointer, a reference, an array, or a type with specifiers. */
class DerivedType extends Type {
  DerivedType() { types(this, _, _, ["pointer", "reference", "array", "specified"]) }

  /** Gets the type that it is made from. */
  Type getBaseType() { result = baseOf(this) }
}

/** An array. */
class ArrayType extends DerivedType {
  ArrayType() { types(this, _, _, "array") }

  /** Gets how many elements it has, which its initialiser may have said. */
  int getArraySize() { type_lengths(this, result) }
}

/** A name for another type. */
class TypedefType extends UserType {
  TypedefType() { types(this, _, _, "typedef") }

  /** Gets that type. */
  Type getBaseType() { result = baseOf(this) }
}

/** A `decltype` or a `typeof`. */
class Decltype extends Type {
  Decltype() { types(this, _, _, "decltype") }

  /** Gets the type that it stands for. */
  Type getBaseType() { result = baseOf(this) }
}

/** The type of a function. */
class RoutineType extends Type {
  RoutineType() { types(this, _, _, "function") }

  /** Gets the type of its result. */
  Type getReturnType() { result = baseOf(this) }

  /** Gets the type of the parameter at `index`, from 0. */
  Type getParameterType(int index) { type_arguments(this, index, result) }
}

/** A type that has a name in a namespace. */
class UserType extends Type {
  UserType() { types(this, _, _, ["class", "struct", "union", "enum", "typedef"]) }

  /** Holds for its namespace, as in `a::b`, and its name. */
  predicate hasQualifiedName(string namespace, string name) { types(this, namespace, name, _) }

  /** Holds if it is called `name`, and is in no namespace or in `std`. */
  predicate hasGlobalOrStdName(string name) { this.hasQualifiedName(["", "std"], name) }
}

/** A class, a structure or a union, or a template of one. */
class Class extends UserType {
  Class() { types(this, _, _, ["class", "struct", "union"]) }

  /** Gets a direct base. */
  Class getABaseClass() { type_supers(this, result) }

  /** Gets a class that it is a direct base of. */
  Class getADerivedClass() { type_supers(result, this) }

  /** Gets one of its fields. */
  Field getAField() { result.getDeclaringType() = this }

  /** Gets one of its functions. */
  MemberFunction getAMemberFunction() { result.getDeclaringType() = this }
}

/** A template with arguments. Its members are those of the template, as written. */
class ClassTemplateInstantiation extends Type {
  ClassTemplateInstantiation() { types(this, _, _, "instance") }

  /** Gets the template. */
  UserType getTemplate() { result = baseOf(this) }

  /** Gets the argument at `index`, from 0. */
  Type getTemplateArgument(int index) { type_arguments(this, index, result) }

  /** Gets the argument at `index`, if it is a number. */
  int getTemplateArgumentValue(int index) { type_lengths(this.getTemplateArgument(index), result) }
}

/** A number. */
class ArithmeticType extends Type {
  ArithmeticType() { types(this, _, _, ["integer", "float"]) }
}

/** `float`, `double` or `long double`. */
class FloatingPointType extends ArithmeticType {
  FloatingPointType() { types(this, _, _, "float") }
}

/** `float`. */
class FloatType extends FloatingPointType {
  FloatType() { this.hasName("float") }
}

/** `double`. */
class DoubleType extends FloatingPointType {
  DoubleType() { this.hasName("double") }
}

/** `bool`. */
class BoolType extends IntegralType {
  BoolType() { this.hasName("bool") }
}

/** `char`, with any sign. */
class CharType extends IntegralType {
  CharType() { this.getName().regexpMatch("((un)?signed )?char") }
}

/** `short`, with either sign. */
class ShortType extends IntegralType {
  ShortType() { this.getName().regexpMatch("(unsigned )?short") }
}

/** `int`, with either sign. */
class IntType extends IntegralType {
  IntType() { this.getName().regexpMatch("(unsigned )?int") }
}

/** `long`, with either sign. */
class LongType extends IntegralType {
  LongType() { this.getName().regexpMatch("(unsigned )?long") }
}

/** `long long`, with either sign. */
class LongLongType extends IntegralType {
  LongLongType() { this.getName().regexpMatch("(unsigned )?long long") }
}

/** `void`. */
class VoidType extends Type {
  VoidType() { types(this, _, _, "void") }
}

/** A pointer. */
class PointerType extends DerivedType {
  PointerType() { types(this, _, _, "pointer") }
}

/** A reference. */
class ReferenceType extends DerivedType {
  ReferenceType() { types(this, _, _, "reference") }
}

/** A reference that is written with `&&`. */
class RValueReferenceType extends ReferenceType {
  RValueReferenceType() { this.hasSpecifier("&&") }
}

/** A type with `const` or `volatile`. */
class SpecifiedType extends DerivedType {
  SpecifiedType() { types(this, _, _, "specified") }
}

/** A structure or a union. */
class Struct extends Class {
  Struct() { types(this, _, _, ["struct", "union"]) }
}

/** A union. */
class Union extends Struct {
  Union() { types(this, _, _, "union") }
}

/** An enumeration. */
class Enum extends UserType {
  Enum() { types(this, _, _, "enum") }
}

/** A parameter of a template. */
class TemplateParameter extends Type {
  TemplateParameter() { types(this, _, _, "parameter") }
}

/** A type whose declaration was not found. */
class UnknownType extends Type {
  UnknownType() { types(this, _, _, "unknown") }
}
