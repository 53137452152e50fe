/** Provides data flow for JavaScript. */

private import quern.ir.Instructions
private import GeneratedSyntax
private import quern.dynamic.Api
private import quern.program.DataFlow
private import semmle.javascript.internal.Frameworks

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>

  /** A node that makes a value, or gets it from a call, a property or a caller. */
  class SourceNode = LocalSourceNode;

  /** A node that is the value of an expression. */
  class ValueNode = ExprNode;

  /** A read of a property. */
  class PropRead = FieldRead;

  /** An assignment to a property. */
  class PropWrite = FieldWrite;

  /** An object literal. */
  class ObjectLiteralNode extends SourceNode, AllocateInstruction {
    ObjectLiteralNode() { isNamed(this, "object") }
  }

  /** An array literal. */
  class ArrayCreationNode extends SourceNode, AllocateInstruction {
    ArrayCreationNode() { isNamed(this, "list") }

    /** Gets its element at `index`, from 0. */
    Node getElement(int index) { result = this.getOperand(index) }

    /** Gets one of its elements. */
    Node getAnElement() { result = this.getElement(_) }
  }

  /** Gets the node of `expression`. */
  ValueNode valueNode(AstNode expression) { result = exprNode(expression) }

  /** Gets an import of the library called `name`. */
  SourceNode moduleImport(string name) { importsLibrary(result, name) }

  /** Gets a use of the export `member` of the library called `name`. */
  SourceNode moduleMember(string name, string member) {
    result = moduleImport(name).getAPropertyRead(member)
  }

  /** Gets a use of the global variable called `name`. */
  SourceNode globalVarRef(string name) {
    result = moduleMember("global", name) or
    result =
      moduleMember("global", ["window", "self", "globalThis", "global"]).getAPropertyRead(name)
  }
}
