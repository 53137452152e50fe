/** Provides data flow for Go. */

private import GeneratedSyntax
private import quern.program.DataFlow
private import semmle.go.internal.Frameworks

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>
}
