/** Provides the types, members and expressions of C# under their usual names. */

private import GeneratedSyntax
private import quern.linked.Code
import quern.linked.Elements
import MakeCode<Expr>

/** A type of any kind. */
class ValueOrRefType extends Type {
  ValueOrRefType() { any() }

  /** Gets a method that it declares. */
  Method getAMethod() { result = this.getAMember() }

  /** Gets a direct base class or interface. */
  ValueOrRefType getABaseType() { result = this.getASupertype() }

  /** Holds for its namespace and its name. */
  predicate hasFullyQualifiedName(string namespace, string name) {
    this.hasQualifiedName(namespace, name)
  }
}

/** A class, a structure or a record. */
class Class extends ValueOrRefType {
  Class() { types(this, _, _, ["class", "record", "unknown"]) }
}

/** An interface or a delegate. */
class Interface extends ValueOrRefType {
  Interface() { types(this, _, _, "interface") }
}

/** An enumeration. */
class Enum extends ValueOrRefType {
  Enum() { types(this, _, _, "enum") }
}

/** `string`. */
class StringType extends Class {
  StringType() { this.hasQualifiedName("System", "String") }
}

/** A call of a method. */
class MethodCall extends Call {
  MethodCall() { not this instanceof NewExpr }
}

/** A `new`. */
class ObjectCreation extends Call {
  ObjectCreation() { this instanceof NewExpr }

  /** Gets the type that it makes. */
  Type getObjectType() { result = this.getType() }
}

/** A property, which is also a field. */
class Property = Field;

/** A read of a property. */
class PropertyAccess = FieldAccess;

/** A parameter. */
class Parameter = ParameterInstruction;

/** An attribute. */
class Attribute = Annotation;

/** A `foreach`. */
class ForeachStmt = EnhancedForStmt;

/** A string with expressions in it. */
class InterpolatedStringExpr = StringTemplateExpr;
