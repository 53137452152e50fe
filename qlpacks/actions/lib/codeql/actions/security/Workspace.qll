/** Provides the steps that put an attacker's files on the runner, and the steps that then run them. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Artifacts
private import Checkouts

/** Gets a path without quotes, a leading `./` or the workspace, and with the runner's temporary folder as `/tmp`. */
bindingset[written]
string normalPath(string written) {
  result =
    written
        .trim()
        .regexpReplaceAll("(?i)^(?:\\$\\{\\{\\s*runner\\.temp\\s*\\}\\}|\\$\\{?RUNNER_TEMP\\}?)",
          "/tmp")
        .regexpReplaceAll("(?i)^(?:\\$\\{\\{\\s*github\\.workspace\\s*\\}\\}|\\$\\{?GITHUB_WORKSPACE\\}?|\\.)(?:/+|$)|/+$|^~/?$",
          "")
}

/** A step after which some folder holds an attacker's files. */
abstract class Poisoning extends Step {
  /** Gets the folder, from the workspace. It is empty for the workspace itself. */
  abstract string getFolder();

  /** Gets the command that brings the files, if this step is a script. */
  ScriptNode getCommand() { none() }

  /** Holds if `node` runs after the files have come. */
  pragma[inline]
  predicate precedes(ScriptNode node) {
    node.getScript().getAStep() = this.getAFollowingStep()
    or
    node.getScript() = this.getCommand().getScript() and
    node.getPosition() > this.getCommand().getPosition()
  }

  /** Holds if the file that `path` names may be one of the attacker's. */
  bindingset[path]
  predicate mayWrite(Word path) {
    not path.getValue()
        .regexpMatch("(?i).*(GITHUB_(EVENT_PATH|ENV|OUTPUT|STEP_SUMMARY)|github\\.event_path).*") and
    exists(string name | name = normalPath(path.getValue()) |
      this.getFolder() = "" and not name.matches("/%")
      or
      name.matches(["%" + this.getFolder() + "%", "%$%"]) and this.getFolder() != ""
      or
      this.isEnteredBy(path.getScript().getAStep())
    )
  }

  /** Holds if `step` works in the folder, or names it. */
  bindingset[step]
  predicate isEnteredBy(Step step) {
    exists(string folder | folder = this.getFolder() and folder != "" |
      step.(Run).getWorkingDirectory().matches("%" + folder + "%") or
      step.(Run)
          .getScript()
          .getText()
          .replaceAll("${{ runner.temp }}", "/tmp")
          .matches("%" + folder + "%") or
      step.(Uses).getArgument(_).matches("%" + folder + "%") or
      step.(Uses).getCallee().matches("./" + folder.toLowerCase() + "%")
    )
  }

  /** Gets a later step that runs code which the files decide. */
  PoisonableStep getAPoisonedStep() {
    (result = this.getAFollowingStep() or result = this and this.precedes(poisonableCommand())) and
    (this.getFolder() = "" or this.isEnteredBy(result))
  }
}

private string poisonablePattern() {
  result =
    "(?s)(?:\\w+=\\S*\\s+|sudo\\s+(?:-\\w+\\s+)*|time\\s+|env\\s+|xvfb-run\\s+)*(?:" +
      strictconcat(string regexp | poisonableCommandsDataModel(regexp) | regexp, "|") +
      ")(?:(?![\\w-])|(?<=\\s\\S)).*"
}

private string localScriptPattern() {
  result =
    "(?s)(?:sudo\\s+)?(?:" +
      strictconcat(string regexp | poisonableLocalScriptsDataModel(regexp, _) | regexp, "|") +
      ")(?:\\s.*)?"
}

/** Gets the file that `command` runs, as a model finds it. */
private string scriptRunBy(Command command) {
  command.getLine().regexpMatch(localScriptPattern()) and
  exists(string regexp, int group | poisonableLocalScriptsDataModel(regexp, group) |
    result = command.getLine().regexpCapture("(?s)(?:sudo\\s+)?(?:" + regexp + ")(?:\\s.*)?", group)
  )
}

private Command poisonableCommand() {
  result.getScript().getAStep() =
    any(Poisoning poisoning | | [poisoning, poisoning.getAFollowingStep()]) and
  if result.getScript().getLanguage() = "javascript"
  then commandHasRole(result, "loads-local-module")
  else (
    result.getLine().regexpMatch(poisonablePattern())
    or
    not normalPath(scriptRunBy(result))
        .regexpMatch("(?i)[/~-].*|.*(GITHUB_ACTION_PATH|github\\.action_path).*") and
    exists(scriptRunBy(result))
  )
}

/** A step that runs code which files in the workspace decide, after some have been brought there. */
class PoisonableStep extends Step {
  PoisonableStep() {
    this = poisonableCommand().getAStep()
    or
    this.(UsesStep).isLocal()
    or
    exists(string action |
      poisonableActionsDataModel(action) and this.(UsesStep).getCallee() = action.toLowerCase()
    )
  }
}
