/** Provides the steps that download artifacts which an outsider may have made. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Checkouts
private import Workspace

private Command commandIn(Step step, string role) {
  role = ["downloads-artifact", "unpacks"] and
  result.getAStep() = step and
  commandHasRole(result, role)
}

/** Holds if the step only takes artifacts of runs that an outsider cannot cause. */
private predicate isRestricted(UsesStep step) {
  step.getArgument("allow_forks") = "false" and
  not exists(step.getArgumentExpr(["run_id", "commit", "pr"]))
  or
  exists(string branch | branch = step.getArgument("branch") | not branch.matches("%${{%"))
  or
  step.getArgument("event") = ["push", "release", "schedule", "workflow_dispatch"]
}

/** A step that downloads an artifact of another run, or of a job that ran an outsider's code. */
class UntrustedArtifactDownload extends Poisoning {
  UntrustedArtifactDownload() {
    (
      this.getATriggerEvent().isExternallyTriggerable() or
      not this.getATriggerEvent().getName() != "workflow_call"
    ) and
    (
      actionHasRole(this, "downloads-other-runs", _) and not isRestricted(this)
      or
      actionHasRole(this, "downloads-artifact", _) and
      (
        exists(this.(Uses).getArgument("run-id"))
        or
        exists(Step upload |
          upload = any(UntrustedCheckout checkout).getAFollowingStep() and
          upload.getRoot() = this.getRoot()
        |
          actionHasRole(upload, "uploads-artifact", _) and upload.getATriggerEvent().isPrivileged()
        )
      )
      or
      exists(commandIn(this, "downloads-artifact"))
    )
  }

  override ScriptNode getCommand() { result = commandIn(this, "downloads-artifact") }

  private string getANamedFolder() {
    exists(string input |
      actionHasRole(this, ["downloads-other-runs", "downloads-artifact"], input)
    |
      result = this.(Uses).getArgument(input)
    )
    or
    exists(Command command, int index |
      command = [this.getCommand(), commandIn([this, this.getAFollowingStep()], "unpacks")]
    |
      command.getWord(index).getValue() = ["-d", "-D", "--dir", "-C"] and
      result = command.getWord(index + 1).getValue()
    )
    or
    // Without a folder an archive is unpacked into the workspace.
    exists(Command command |
      command = commandIn([this, this.getAFollowingStep()], "unpacks") and result = ""
    |
      not command.getAnArgument().getValue() = ["-d", "-C"] and
      not command.getAStep().(Run).getScript().getTree().getACommand().getName() = "cd"
    )
  }

  override string getFolder() {
    result = normalPath(this.getANamedFolder())
    or
    not exists(this.getANamedFolder()) and result = ""
  }
}
