/** Provides the syntax of Java and Kotlin: the generated classes, and those that linking gives meaning to. */

import GeneratedSyntax
private import quern.ir.Instructions
private import quern.program.Nodes
private import Type

/** An expression that control can reach. */
class TypedExpr extends Expr {
  Node node;

  TypedExpr() { this = node.asExpr() }

  /** Gets its type, if that is known. */
  Type getType() { result = typeOf(node) }

  /** Gets the method or constructor that it is in. */
  Callable getEnclosingCallable() { result.getDeclaration() = this.getParent+() }
}

/** A call of a method or a constructor. */
class Call extends TypedExpr {
  Call() { node instanceof InvokeNode }

  /** Gets what it refers to, if that is known. */
  Callable getCallee() { result = memberOf(node) }

  /** Gets the method or constructor that it is in. */
  Callable getCaller() { result = this.getEnclosingCallable() }

  /** Gets its argument at `index`, from 0. */
  AstNode getArgument(int index) {
    result = [this.(CallExpr).getArgument(index), this.(NewExpr).getArgument(index)]
  }

  /** Gets one of its arguments. */
  AstNode getAnArgument() { result = this.getArgument(_) }

  /** Gets how many arguments it has. */
  int getNumArgument() { result = count(this.getAnArgument()) }

  /** Gets what is written before the dot. */
  AstNode getQualifier() { result = this.(CallExpr).getCalleeExpr().(MemberExpr).getQualifier() }
}

/** A call of a method. */
class MethodCall extends Call {
  MethodCall() { this instanceof CallExpr and not this.getCallee() instanceof Constructor }

  /** Gets the method, if that is known. */
  Method getMethod() { result = this.getCallee() }

  /** Gets the type of the object. */
  Type getReceiverType() { result = typeOf(node.(InvokeNode).getReceiver()) }
}

/** A call that makes an object. */
class ClassInstanceExpr extends Call {
  ClassInstanceExpr() {
    not this instanceof MethodCall and not node.(InvokeNode).getCalleeName() = "<init>"
  }

  /** Gets the constructor, if that is known. */
  Constructor getConstructor() { result = this.getCallee() }

  /** Gets the type of the object. */
  Type getConstructedType() { result = this.getType() }
}

/** A read of a local variable, a parameter or a field. */
class VarAccess extends TypedExpr {
  VarAccess() {
    this instanceof NameExpr and node instanceof ReadInstruction or memberOf(node) instanceof Field
  }

  /** Gets the variable, unless it is a field. */
  Variable getVariable() { result = node.getVariable() }
}

/** A read of a field. */
class FieldAccess extends VarAccess {
  FieldAccess() { exists(memberOf(node)) }

  /** Gets the field. */
  Field getField() { result = memberOf(node) }
}

/** A local variable or a parameter. */
class Variable extends IRVariable {
  Variable() { not this.getName() = ["", "this"] }

  /** Gets a read of it. */
  VarAccess getAnAccess() { result.getVariable() = this }

  /** Gets its type, if that is known. */
  Type getType() { result = typeOf(this.getAWrite()) }
}

/** A parameter. */
class Parameter = ParameterInstruction;

/** A string. */
class StringLiteral extends Literal {
  StringLiteral() { this.(TypedExpr).getType() instanceof TypeString }
}

/** `a + b`. */
class AddExpr extends BinaryExpr {
  AddExpr() { this.getOp() = "+" }
}

/** `a = b`. */
class AssignExpr extends Assignment {
  AssignExpr() { this.getOp() = "=" }
}
