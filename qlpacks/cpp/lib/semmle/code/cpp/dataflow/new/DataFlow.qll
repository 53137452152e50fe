/** Provides data flow for C and C++. A pointer and what it points to are one node. */

private import GeneratedSyntax
private import quern.program.DataFlow
private import semmle.code.cpp.internal.FlowSteps

/** Provides `Node` and its kinds, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import SharedDataFlow
  import ExpressionDataFlow<Expr>
}
