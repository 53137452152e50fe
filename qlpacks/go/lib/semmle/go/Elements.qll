/** Provides the types, members and expressions of Go under their usual names. */

private import GeneratedSyntax
private import quern.linked.Code
import quern.linked.Elements
import MakeCode<Expr>

/** A function or a method. */
class Function extends Callable {
  Function() { any() }

  /** Holds for the path of its package and its name, if it is no method. */
  predicate hasQualifiedName(string package, string name) {
    this.hasQualifiedName(package, "", name)
  }

  /** Gets a call that names it. */
  Call getACall() { result.getTarget() = this }
}

/** A structure. A pointer is the type that it points to. */
class StructType extends Type {
  StructType() { types(this, _, _, "class") }
}

/** An interface. */
class InterfaceType extends Type {
  InterfaceType() { types(this, _, _, "interface") }
}

/** A type with a name. */
class DefinedType extends Type {
  DefinedType() { types(this, _, _, ["class", "interface", "named"]) }
}

/** A type that is built in. */
class BasicType extends Type {
  BasicType() { types(this, _, _, "primitive") }
}

/** `string`. */
class StringType extends BasicType {
  StringType() { this.hasName("string") }
}

/** A name. */
class Ident = NameExpr;

/** `a.b`. */
class SelectorExpr = MemberExpr;

/** `a[b]`. */
class IndexExpr = ArrayAccess;

/** A literal. */
class BasicLit = Literal;

/** A literal text. */
class StringLit = StringLiteral;

/** The text that declares a function. */
class FuncDecl = CallableDecl;

/** A function as a value. */
class FuncLit = LambdaExpr;

/** A loop over a range. */
class RangeStmt = EnhancedForStmt;

/** A parameter. */
class Parameter = ParameterInstruction;
