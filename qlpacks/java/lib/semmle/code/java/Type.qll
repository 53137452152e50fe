/** Provides the kinds of type, and members. */

import quern.linked.Elements

/** A primitive type. */
class PrimitiveType extends Type {
  PrimitiveType() { types(this, _, _, "primitive") and not this.hasName("void") }

  /** Gets the class that boxes it. */
  BoxedType getBoxedType() { result.getPrimitiveType() = this }
}

/** `void`. */
class VoidType extends Type {
  VoidType() { types(this, _, "void", "primitive") }
}

/** A class, an interface or an array. */
class RefType extends Type {
  RefType() { not types(this, _, _, "primitive") }

  /** Gets one of its methods. */
  Method getAMethod() { result = this.getAMember() }

  /** Gets one of its constructors. */
  Constructor getAConstructor() { result = this.getAMember() }

  /** Gets one of its fields. */
  Field getAField() { result = this.getAMember() }

  /** Gets itself, since types are erased. */
  RefType getSourceDeclaration() { result = this }

  /** Gets a direct supertype. */
  RefType getASourceSupertype() { result = this.getASupertype() }
}

/** A class, or a type of a library that has no signatures. */
class Class extends RefType {
  Class() { not types(this, _, _, ["interface", "array"]) }
}

/** An interface. */
class Interface extends RefType {
  Interface() { types(this, _, _, "interface") }
}

/** A type of arrays. */
class Array extends RefType {
  Array() { types(this, _, _, "array") }
}

/** An enumeration. */
class EnumType extends Class {
  EnumType() { types(this, _, _, "enum") }
}

/** A record. */
class Record extends Class {
  Record() { types(this, _, _, "record") }
}

/** A class such as `Integer`. */
class BoxedType extends Class {
  BoxedType() {
    this.hasQualifiedName("java.lang",
      ["Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double"])
  }

  /** Gets the type that it boxes. */
  PrimitiveType getPrimitiveType() { this.getName().toLowerCase().matches(result.getName() + "%") }
}

/** `String`. */
class TypeString extends Class {
  TypeString() { this.hasQualifiedName("java.lang", "String") }
}

/** `Object`. */
class TypeObject extends Class {
  TypeObject() { this.hasQualifiedName("java.lang", "Object") }
}
