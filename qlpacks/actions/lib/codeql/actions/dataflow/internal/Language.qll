/** The flow graph of GitHub Actions. Workflows, composite actions, script files and shell functions are callables. */

private import codeql.actions.Ast
private import codeql.actions.dataflow.FlowSteps
private import quern.dataflow.Language
private import Nodes as Nodes
private import ScriptFlow as ScriptFlow
private import WorkflowFlow as WorkflowFlow

module Language implements LanguageSig {
  import Nodes

  class Call = Nodes::Node;

  pragma[inline]
  private Node callableOf(Node node) {
    result = node.asExpr().getRoot() or result = ScriptFlow::callableOf(node)
  }

  bindingset[a, b]
  predicate inSameCallable(Node a, Node b) { callableOf(a) = callableOf(b) }

  private predicate valueStep(Node a, Node b) {
    WorkflowFlow::valueStep(a, b) or ScriptFlow::valueStep(a, b)
  }

  predicate localStep(Node a, Node b) { valueStep(a, b) and inSameCallable(a, b) }

  predicate jumpStep(Node a, Node b) { valueStep(a, b) and not inSameCallable(a, b) }

  predicate enterStep(Call call, Node argument, Node parameter) {
    WorkflowFlow::enterStep(call, argument, parameter) or
    ScriptFlow::enterStep(call, argument, parameter)
  }

  predicate returnStep(Call call, Node returned, Node out) {
    WorkflowFlow::returnStep(call, returned, out)
    or
    ScriptFlow::returnStep(call, returned) and out = call
  }

  predicate taintStep(Node a, Node b) {
    WorkflowFlow::modelledStep(a, b) or
    ScriptFlow::filterStep(a, b) or
    any(AdditionalTaintStep extra).step(a, b)
  }

  predicate isTaintBarrier(Node node) { ScriptFlow::isValidated(node) }

  predicate isHidden(Node node) {
    node instanceof ScriptNode and
    not node instanceof Assignment and
    not node instanceof VariableRead and
    not node instanceof Command
  }
}
