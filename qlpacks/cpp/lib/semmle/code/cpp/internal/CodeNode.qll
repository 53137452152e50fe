/** INTERNAL: Do not use. The base of statements, expressions and declaration entries. */

private import GeneratedSyntax
private import semmle.code.cpp.Declaration

private FunctionDeclarationEntry entryAround(AstNode node) {
  result = node.getParent()
  or
  not node.getParent() instanceof FunctionDeclarationEntry and
  result = entryAround(node.getParent())
}

/** A part of the code. */
class CodeNode extends AstNode {
  /** Gets the function that it is in. */
  Function getEnclosingFunction() { syntax_referents(entryAround(this), result) }

  /** Gets the innermost statement that it is, or is in. */
  Stmt getEnclosingStmt() {
    result = this
    or
    not this instanceof Stmt and result = this.getParent().(CodeNode).getEnclosingStmt()
  }
}
