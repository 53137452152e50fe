/** Provides data flow through workflows, actions and their scripts. */

private import quern.dataflow.DataFlow
private import dataflow.internal.Language

/** Provides `Node`, `ConfigSig`, `Global` and the rest of data flow. */
module DataFlow {
  import dataflow.internal.Nodes
  import MakeDataFlow<Language>
}
