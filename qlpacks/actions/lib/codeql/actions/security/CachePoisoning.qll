/** Provides the jobs that can write the default branch's caches, which every other branch restores. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Guards
private import Workspace

private string defaultBranch() {
  repositoryDataModel(_, result) or not repositoryDataModel(_, _) and result = ["main", "master"]
}

/** Holds if an outsider can cause `event`, and its runs belong to the default branch. */
predicate runsOnDefaultBranch(Event event) {
  event.isExternallyTriggerable() and
  not event.getName() = ["pull_request", "pull_request_review", "pull_request_review_comment"] and
  (
    not event.getName() = "pull_request_target"
    or
    not event.hasProperty("branches") and
    not event.getAPropertyValue("branches-ignore") = defaultBranch()
    or
    event.getAPropertyValue("branches") = [defaultBranch(), "*", "**"]
  )
}

/** Holds if `node` can write those caches when the event is `event`, and has no other privilege to report. */
pragma[inline]
predicate onlyCacheIsAtStake(AstNode node, Event event) {
  event = node.getATriggerEvent() and
  runsOnDefaultBranch(event) and
  exists(node.getEnclosingJob()) and
  not isPrivilegedContext(node, event)
}

/** Holds if `step` caches a folder that `poisoning` may have written to. A cache is saved when its job ends. */
predicate cachesFilesOf(UsesStep step, Poisoning poisoning) {
  step.getContainer() = poisoning.getContainer() and
  exists(string input, string path |
    actionHasRole(step, "saves-cache", input) and
    path = normalPath(step.getArgument(input).splitAt("\n"))
  |
    not path.matches(["/%", "~%", "!%"]) and poisoning.getFolder() = ""
    or
    poisoning.getFolder() != "" and path.matches(poisoning.getFolder() + "%")
  )
}
