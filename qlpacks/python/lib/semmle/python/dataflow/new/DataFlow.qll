/** Provides data flow for Python. */

private import GeneratedSyntax
private import quern.program.DataFlow
private import semmle.python.internal.Frameworks

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>

  /** A call. */
  class CallCfgNode = CallNode;

  /** A test. */
  class GuardNode = Node;

  /** Any node. */
  class CfgNode = Node;

  /** A read of an attribute. */
  class AttrRead = FieldRead;

  /** An assignment to an attribute. */
  class AttrWrite = FieldWrite;

  /** A node that a `TypeTracker` can be at. */
  class TypeTrackingNode = LocalSourceNode;
}
