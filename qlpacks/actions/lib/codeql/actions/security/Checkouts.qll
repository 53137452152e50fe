/** Provides the steps that check out the code of a pull request. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import codeql.actions.dataflow.internal.Language
private import Workspace

/** Holds if `node` names the head of a pull request. It `moves` if its author can push something else under that name. */
private predicate namesHead(Language::Node node, boolean moves) {
  exists(Reference reference | reference = node.(Expression).getAValueReference() |
    contextHasRole(reference, "moving-head") and moves = true
    or
    contextHasRole(reference, "fixed-head") and moves = false
    or
    // A commit that is looked up while the workflow runs is whatever was pushed last.
    contextHasRole(reference, "looked-up-head") and
    moves = true and
    node.asExpr().getATriggerEvent().getName() =
      [
        "issue_comment", "workflow_run", "pull_request_target", "pull_request_review",
        "pull_request_review_comment"
      ] and
    not targetOf(reference) instanceof Run and
    not targetOf(reference) instanceof Job
  )
  or
  // A field of the pull request, as the API gave it.
  exists(AccessTerm field, AccessTerm head |
    node = field.getExpression() and head = field.getOperand(0)
  |
    field.getKey() = ["ref", "sha"] and
    head.getKey() = "head" and
    head.getOperand(0) instanceof CallTerm and
    moves = true
  )
  or
  node.(VariableRead).getEnvironmentName() = "GITHUB_HEAD_REF" and moves = true
  or
  commandHasRole(node, "looks-up-head") and moves = true
  or
  exists(Language::Node origin | namesHead(origin, moves) |
    Language::localStep(origin, node) or
    Language::jumpStep(origin, node) or
    Language::enterStep(_, origin, node) or
    Language::returnStep(_, origin, node) or
    Language::taintStep(origin, node)
  )
}

private predicate isUnpackedLater(Command fetch) {
  commandHasRole(fetch, "only-fetches") and
  exists(Command later |
    later.getAStep() = [fetch.getAStep(), fetch.getAStep().getAFollowingStep()]
  |
    commandHasRole(later, "checks-out") and not commandHasRole(later, "only-fetches")
  )
}

private predicate checksOut(Step step, Language::Node what, boolean moves) {
  exists(string input |
    actionHasRole(step, "checks-out", input) and what = step.(Uses).getArgumentNode(input)
  |
    namesHead(what.asExpr().getAnExpression(), moves)
    or
    what.asExpr().getText().regexpMatch("(?s)\\s*(refs/)?pull/.*") and moves = true
  )
  or
  exists(Command command | what = command and step = command.getAStep() |
    commandHasRole(command, "checks-out") and
    (not commandHasRole(command, "only-fetches") or isUnpackedLater(command)) and
    (
      namesHead(command.getAnArgument(), moves)
      or
      command.getLine().regexpMatch(".*\\bpull/.*") and moves = true
    )
    or
    commandHasRole(command, "checks-out-pull-request") and moves = true
  )
}

/** A step that checks out code which an outsider may have written. */
class UntrustedCheckout extends Poisoning {
  UntrustedCheckout() {
    checksOut(this, _, _) and
    (
      this.getATriggerEvent().isExternallyTriggerable() or
      not this.getATriggerEvent().getName() != "workflow_call"
    )
  }

  /** Holds if the author can change the code after it has been approved, and before it is checked out. */
  predicate isMutable() { checksOut(this, _, true) }

  override ScriptNode getCommand() { checksOut(this, result, _) }

  override string getFolder() {
    result = normalPath([this.(Uses).getArgument("path"), this.(Run).getWorkingDirectory()])
    or
    this instanceof Uses and not exists(this.(Uses).getArgument("path")) and result = ""
  }
}
