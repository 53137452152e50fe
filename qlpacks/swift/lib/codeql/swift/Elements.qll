/** Provides the types, members and expressions of Swift under their usual names. */

private import GeneratedSyntax
private import quern.linked.Code
import quern.linked.Elements
import MakeCode<Expr>

/** A class, a structure, an enumeration or a protocol of the source. */
class NominalTypeDecl extends Type {
  NominalTypeDecl() { this.fromSource() }
}

/** A class. */
class ClassDecl extends NominalTypeDecl {
  ClassDecl() { this.hasModifier("class") }
}

/** A structure. */
class StructDecl extends NominalTypeDecl {
  StructDecl() { this.hasModifier("struct") }
}

/** An enumeration. */
class EnumDecl extends NominalTypeDecl {
  EnumDecl() { this.hasModifier("enum") }
}

/** A protocol. */
class ProtocolDecl extends NominalTypeDecl {
  ProtocolDecl() { this.hasModifier("protocol") }
}

/** A function outside any type. */
class FreeFunction extends Callable {
  FreeFunction() { types(this.getDeclaringType(), _, _, "package") }
}

/** A call of any kind. */
class ApplyExpr extends Call {
  ApplyExpr() { any() }

  /** Gets what it names. */
  Callable getStaticTarget() { result = this.getTarget() }
}

/** A call of a method. */
class MethodCallExpr extends ApplyExpr {
  MethodCallExpr() { exists(this.getQualifier()) }
}

/** A call of an initialiser. */
class InitializerCallExpr extends ApplyExpr {
  InitializerCallExpr() { this.getTarget() instanceof Constructor }
}

/** A function, a method or an initialiser. */
class Function = Callable;

/** An initialiser. */
class Initializer = Constructor;

/** A parameter, by its label. */
class ParamDecl = ParameterInstruction;

/** A name. */
class DeclRefExpr = NameExpr;

/** A read of a property. */
class MemberRefExpr = FieldAccess;

/** A literal text. */
class StringLiteralExpr = StringLiteral;

/** A string with expressions in it. */
class InterpolatedStringLiteralExpr = StringTemplateExpr;

/** A closure. */
class ClosureExpr = LambdaExpr;
