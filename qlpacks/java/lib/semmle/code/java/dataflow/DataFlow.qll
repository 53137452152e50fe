/** Provides data flow for Java and Kotlin. */

private import GeneratedSyntax
private import quern.program.DataFlow
private import semmle.code.java.internal.Frameworks

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>
}
