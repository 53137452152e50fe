/** Provides the sinks that models describe. */

private import codeql.actions.Ast
private import codeql.actions.DataFlow
private import codeql.actions.Models

/** Holds if a model says that `sink` is used in the dangerous way that `kind` names, such as `code-injection`. */
predicate madSink(DataFlow::Node sink, string kind) {
  exists(Uses uses, string action, string version, string input |
    actionsSinkModel(action, version, input, kind, _) and isModelled(uses, action, version)
  |
    sink = modelledInput(uses, input) or input = "artifact" and sink = uses
  )
}
