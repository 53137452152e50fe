/** The nodes of the flow graph. */

private import codeql.actions.Ast

private class TNode = @actions_node or @script_node;

/** A place where a value can be: an expression, an input, a step that makes one, or a node of a script. */
class Node extends TNode {
  /** Gets it as a part of a workflow or action. */
  AstNode asExpr() { result = this }

  /** Gets it as a part of a script. */
  ScriptNode asScriptNode() { result = this }

  /** Gets the part of a workflow or action that it is or, for a node of a script, a step that runs it. */
  pragma[inline]
  AstNode getAnAnchor() { result = [this.asExpr(), this.asScriptNode().getScript().getAStep()] }

  /** Gets where it is. */
  pragma[inline]
  Location getLocation() {
    result = [this.asExpr().getLocation(), this.asScriptNode().getLocation()]
  }

  /** Gets a text that describes it. */
  pragma[inline]
  string toString() { result = [this.asExpr().toString(), this.asScriptNode().toString()] }
}

/** Gets the node of a part of a workflow or action. */
Node exprNode(AstNode expression) { result.asExpr() = expression }

private newtype TContent = TJsonText()

/** A way to hold one value inside another. Everything in a workflow is text, so nothing is stored in this way. */
class Content extends TContent {
  /** Gets a text that describes it. */
  string toString() { result = "text" }
}

/** What one read or store may touch. */
class ContentSet instanceof Content {
  /** Gets a content that a store writes. */
  Content getAStoreContent() { result = this }

  /** Gets a content that a read may give. */
  Content getAReadContent() { result = this }

  /** Gets a text that describes it. */
  string toString() { result = super.toString() }
}
