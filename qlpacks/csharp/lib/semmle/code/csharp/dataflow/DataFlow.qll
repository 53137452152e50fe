/** Provides data flow for C#. */

private import GeneratedSyntax
private import quern.program.DataFlow
private import semmle.code.csharp.internal.Frameworks

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>
}
