/** Provides the checkouts that leave the job's token on disk. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Advisories
private import Workspace

/** A checkout that keeps its token for later `git` commands. */
class PersistingCheckout extends UsesStep {
  PersistingCheckout() {
    actionHasRole(this, "checks-out", _) and
    not this.getArgument("persist-credentials").toLowerCase() = "false"
  }

  private string getFolder() {
    result = normalPath(this.getArgument("path"))
    or
    not exists(this.getArgument("path")) and result = ""
  }

  /** Holds if a later step is known to talk to the remote. */
  predicate isNeededLater() {
    exists(Step later | later = this.getAFollowingStep() |
      actionHasRole(later, "uses-git-credentials", _) or
      commandHasRole(any(Command command | command.getAStep() = later), "uses-git-credentials")
    )
  }

  /** Holds if `upload` puts `.git/config` into an artifact while the token is valid. */
  predicate isUploadedBy(UsesStep upload) {
    upload = this.getAFollowingStep() and
    // Later versions keep the token outside the workspace.
    not this.getMajorVersion() >= 6 and
    exists(string input, string path |
      actionHasRole(upload, "uploads-artifact", input) and
      path = upload.getArgument(input).splitAt("\n") and
      path != ""
    |
      normalPath(path.regexpReplaceAll("\\*+$", "")) = [this.getFolder(), "", ".."]
    ) and
    // Before version 4 an artifact can be fetched only after the token has expired, and from 4.4 hidden files are left out.
    (
      upload.getArgument("include-hidden-files") = "true"
      or
      upload.getMajorVersion() = 4 and isBefore(upload.getRelease(), "4.4.0")
    )
  }
}
