import actions
import codeql.actions.Cfg

query predicate jobs(Workflow workflow, string id, string triggers, string labels) {
  exists(Job job | job = workflow.getJob(id) |
    triggers = concat(job.getATriggerEvent().getName(), " ") and
    labels = concat(job.getARunsOnLabel(), " ")
  )
}

query predicate calls(Uses uses, string kind, string callee, string version) {
  kind = uses.getAPrimaryQlClass() and callee = uses.getCallee() and version = uses.getVersion()
}

query AstNode targets(SimpleReferenceExpression expression) { result = expression.getTarget() }

query predicate successors(string node, string next) {
  exists(CfgNode current | node = current.toString() and next = current.getASuccessor().toString())
}

query string dominatorsOfShip() {
  result = any(CfgNode node | node.dominates(any(ExternalJob job))).toString()
}
