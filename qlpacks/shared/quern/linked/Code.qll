/** INTERNAL: Do not use. The expressions that linking has given a meaning, for any of the languages that share a tree. */

private import quern.ir.Instructions
private import quern.program.DataFlow
private import quern.program.Nodes
private import Elements

/** Provides them as kinds of `Expr`. */
module MakeCode<ExprSig Expr> {
  final private class AnyExpr = Expr;

  /** An expression that is evaluated. */
  class TypedExpr extends AnyExpr {
    Node node;

    TypedExpr() { this = node.asExpr() }

    /** Gets its type, if linking found it. */
    Type getType() { result = typeOf(node) }

    /** Gets the method or function that it is in. */
    Callable getEnclosingCallable() { result.getDeclaration() = this.getParent+() }
  }

  /** A call, or the making of an object. */
  class Call extends TypedExpr {
    Call() { node instanceof InvokeNode }

    /** Gets what it names. */
    Callable getTarget() { result = memberOf(node) }

    /** Gets the argument at `index`, from 0. */
    AstNode getArgument(int index) { result = node.(InvokeNode).getArgument(index).asExpr() }

    /** Gets an argument. */
    AstNode getAnArgument() { result = node.(InvokeNode).getAnArgument().asExpr() }

    /** Gets the argument that has `label`. */
    AstNode getArgumentWithLabel(string label) {
      result = node.(InvokeNode).getArgByName(label).asExpr()
    }

    /** Gets how many arguments it has. */
    int getNumberOfArguments() { result = node.(InvokeNode).getNumArgument() }

    /** Gets the object whose method it calls. */
    AstNode getQualifier() { result = node.(InvokeNode).getReceiver().asExpr() }
  }

  /** A use of a local variable or a parameter. */
  class VariableAccess extends TypedExpr {
    VariableAccess() {
      node instanceof ReadInstruction and not node.getVariable().getName() = ["", "this"]
    }

    /** Gets the variable. */
    IRVariable getTarget() { result = node.getVariable() }
  }

  /** A read of a field or a property. */
  class FieldAccess extends TypedExpr {
    FieldAccess() { memberOf(node) instanceof Field }

    /** Gets the field. */
    Field getTarget() { result = memberOf(node) }
  }

  /** A literal text. */
  class StringLiteral extends TypedExpr {
    StringLiteral() { node.(ConstantInstruction).getKind() = "string" }

    /** Gets the text. */
    string getValue() { result = node.(ConstantInstruction).getValue() }
  }
}
