/** Provides the places where an attacker's text enters a workflow. */

private import codeql.actions.Ast
private import codeql.actions.DataFlow
private import codeql.actions.Models
private import codeql.actions.security.Artifacts
private import codeql.actions.security.Checkouts
private import codeql.actions.security.Workspace
private import codeql.threatmodels.ThreatModels
private import internal.ScriptFlow as ScriptFlow

/** A node whose value somebody else supplies. Extend this to add sources. */
abstract class SourceNode extends DataFlow::Node {
  /** Gets the threat model under which it counts: `remote` or `local`. */
  abstract string getThreatModel();

  /** Gets its kind, such as `title`, `branch`, `text` or `artifact`. */
  abstract string getSourceType();

  /** Gets the name of an event in which it has a value. */
  string getEventName() { result = this.getAnAnchor().getATriggerEvent().getName() }

  /** Holds if the workflow fetches the text, so that an outsider need not be who starts it. */
  predicate isFetched() { none() }

  /** Holds if the text can have line breaks. */
  predicate isMultiline() {
    not this.getSourceType() = ["branch", "username", "email", "url", "label"]
  }
}

/** A node whose value somebody without write access supplies. */
abstract class RemoteFlowSource extends SourceNode {
  override string getThreatModel() { result = "remote" }
}

/** A source that counts under the threat models of this analysis. */
class ActiveThreatModelSource extends DataFlow::Node instanceof SourceNode {
  ActiveThreatModelSource() { currentThreatModel(super.getThreatModel()) }
}

/** Holds if `node` gives the part of the event's data at `path`, with elements written as `[0]`. */
private predicate readsEvent(DataFlow::Node node, string path) {
  exists(Reference reference |
    reference = node.(Expression).getAValueReference() and reference.getContext() = "github"
  |
    path = reference.getIndexedPath()
  )
  or
  path = node.(VariableRead).getName().replaceAll(".*", "[0]").toLowerCase() and
  path.matches("github.event%")
  or
  node.(VariableRead).getEnvironmentName() = "GITHUB_HEAD_REF" and path = "github.head_ref"
  or
  exists(Word file |
    ScriptFlow::readsFile(node, file) and
    file.getValue().regexpMatch("(?i).*(GITHUB_EVENT_PATH|github\\.event_path).*")
  |
    if node.(Command).getName() = "jq"
    then
      path = "github.event" + node.(Command).getLine().regexpFind("(?<![\\w/}])(?:\\.\\w+)+", _, _)
    else path = "github.event"
  )
}

private string kindOf(string path) {
  readsEvent(_, path) and
  path.regexpMatch(strictconcat(string property |
      untrustedEventPropertiesDataModel(property, result)
    |
      "(?:" + property + ")", "|"
    ))
}

/** Gets an event that fills `path` with an outsider's text. */
private string eventWith(string path) {
  exists(string prefix | contextTriggerDataModel(result, prefix) and exists(kindOf(path)) |
    path = [prefix, prefix + "." + any(string rest), prefix + "[" + any(string rest)] or
    path = "github.event"
  )
}

/** Holds if what starts `node` is not known, as in an action that only other repositories use. */
pragma[inline]
private predicate hasUnknownTrigger(DataFlow::Node node) {
  not node.getAnAnchor().getATriggerEvent().getName() != "workflow_call"
}

/** Holds if the filter of `event` spells out each branch that it follows. */
private predicate fixesBranch(Event event) {
  event.getName() = "workflow_run" and
  event.hasProperty("branches") and
  not event.getAPropertyValue("branches").matches("%*%")
}

/** A part of the event's data that its author writes. */
private class EventData extends RemoteFlowSource {
  string path;

  EventData() {
    readsEvent(this, path) and
    exists(kindOf(path)) and
    (eventWith(path) = this.getAnAnchor().getATriggerEvent().getName() or hasUnknownTrigger(this)) and
    not (
      path = "github.event.workflow_run.head_branch" and
      fixesBranch(this.getAnAnchor().getATriggerEvent())
    ) and
    // Without `toJSON`, an object is pasted as the word `Object`.
    not (kindOf(path) = "json" and this.(Expression).getTerm() instanceof Reference)
  }

  override string getSourceType() { result = kindOf(path) }

  override string getEventName() { result = eventWith(path) }
}

/** A step whose action gives out an attacker's text. */
private class ModelledAction extends RemoteFlowSource {
  string kind;

  ModelledAction() {
    exists(string action, string version |
      actionsSourceModel(action, version, _, kind, _) and isModelled(this, action, version)
    ) and
    not exists(string input | actionHasRole(this, "quotes-output-by-default", input) |
      this.(Uses).getMajorVersion() >= 41 and not this.(Uses).getArgument(input) = "false"
    ) and
    not actionHasSetting(this, "escapes-output") and
    not actionHasRole(this, "asks-api", _)
    or
    // What the API answers is an attacker's where the route is that of something they wrote.
    exists(string input | actionHasRole(this, "asks-api", input) |
      this.(Uses)
          .getArgument(input)
          .regexpMatch("(?is)\\s*GET\\b.*/(pulls|issues|comments|commits|discussions)\\b.*") and
      kind = "text"
    )
  }

  override string getSourceType() { result = kind }

  override predicate isFetched() { actionHasRole(this, "asks-api", _) }
}

/** A step whose action reads a file that an attacker has put in the workspace. */
private class ActionOnPoisonedFile extends RemoteFlowSource {
  ActionOnPoisonedFile() {
    exists(string action, string version | isModelled(this, action, version) |
      actionsSummaryModel(action, version, "artifact", _, _, _) or
      actionsSinkModel(action, version, "artifact", _, _)
    ) and
    this = any(Poisoning poisoning).getAFollowingStep()
  }

  override string getSourceType() { result = "artifact" }
}

/** A read of a file that an attacker has put in the workspace. */
private class PoisonedFileRead extends RemoteFlowSource {
  PoisonedFileRead() {
    exists(Poisoning poisoning | poisoning.precedes(this) |
      exists(Word path | ScriptFlow::readsFile(this, path) | poisoning.mayWrite(path))
      or
      commandHasRole(this, "lists-files")
    )
  }

  override string getSourceType() { result = "artifact" }
}

/** The output of `git` about an attacker's commits, or of `gh` about their pull request or issue. */
private class CommandOutput extends RemoteFlowSource {
  string flag;

  CommandOutput() {
    exists(string regexp, Command command |
      this = command and command.getLine().regexpMatch("(?s)(?:" + regexp + ").*")
    |
      command.getName() = "git" and
      untrustedGitCommandDataModel(regexp, flag) and
      any(UntrustedCheckout checkout).precedes(command)
      or
      command.getName() = "gh" and
      untrustedGhCommandDataModel(regexp, flag)
    )
  }

  override string getSourceType() { result = flag.splitAt(",", 0) }

  override predicate isFetched() { this.(Command).getName() = "gh" }

  override predicate isMultiline() { not flag.matches("%,oneline") }
}

/** An input that whoever starts or calls a workflow or action may fill with any text. */
private class FreeInput extends SourceNode {
  FreeInput() { this.(Input).isFreeText() }

  override string getThreatModel() { result = "local" }

  override string getSourceType() { result = "input" }
}
