/** Provides what the queries about injection have in common. */

private import codeql.actions.Ast
private import codeql.actions.TaintTracking
private import codeql.actions.dataflow.ExternalFlow
private import codeql.actions.dataflow.FlowSources
private import codeql.actions.Models
private import codeql.util.Boolean
private import Guards

/** A place where an attacker's text does harm. Extend this to add sinks. */
abstract class InjectionSink extends DataFlow::Node {
  /** Gets `code`, `envvar`, `envpath`, `argument` or `output`. */
  abstract string getKind();
}

/** Holds if `expression` is pasted as JSON where JavaScript expects a value, which is all that JSON can be. */
private predicate isJavaScriptLiteral(Expression expression) {
  expression.getTerm().(CallTerm).getName() = "tojson" and
  exists(Interpolation part |
    part.getExpression() = expression and
    part.getScript().getLanguage() = "javascript" and
    not part.isQuoted()
  )
}

/** Holds if all that `expression` takes from an answer of GitHub's API is a field that nobody can fill with text. */
private predicate readsHarmlessField(Expression expression) {
  actionHasRole(targetOf(expression.getAValueReference()), "asks-api", _) and
  exists(string regexp | contextRoleModel(regexp, "harmless-field") |
    expression.getTerm().(AccessTerm).toString().regexpMatch(regexp)
  )
}

private class CodeSink extends InjectionSink {
  CodeSink() {
    this = any(Run run).getAnScriptExpr()
    or
    madSink(this, ["code-injection", "command-injection"]) and not isJavaScriptLiteral(this)
    or
    this = any(Command command | commandHasRole(command, "evaluates")).getAnArgument()
  }

  override string getKind() { result = "code" }
}

private predicate isPasted(ScriptNode write) {
  write = any(Interpolation part).getParent*() and write instanceof CommandFileWrite
}

private class CommandFileSink extends InjectionSink instanceof CommandFileWrite {
  // Pasted text is reported as code.
  CommandFileSink() { not super.hasSecretDelimiter() and not isPasted(this) }

  override string getKind() {
    super.getCommandFile() = "GITHUB_ENV" and result = "envvar"
    or
    super.getCommandFile() = "GITHUB_PATH" and result = "envpath"
    or
    super.getCommandFile() = "GITHUB_OUTPUT" and result = "output"
  }
}

/** What is printed in a script that sets outputs by printing. */
private class PrintedSink extends InjectionSink instanceof Command {
  PrintedSink() {
    super.getScript().getACommand().getLine().matches("%::set-output %") and
    super.getParent() instanceof Script and
    not super.getLine().matches("%::set-output %") and
    not super.getARedirect().divertsOutput() and
    not super.getAnArgument().getAPart() instanceof Interpolation
  }

  override string getKind() { result = "output" }
}

private class ModelledEnvironmentSink extends InjectionSink {
  string kind;

  ModelledEnvironmentSink() { kind = ["envvar", "envpath"] and madSink(this, kind + "-injection") }

  override string getKind() { result = kind }
}

private class ArgumentSink extends InjectionSink {
  ArgumentSink() {
    exists(Command command, string regexp, int group |
      argumentInjectionSinksDataModel(regexp, _, group) and
      this = command.getAnArgument() and
      not this.(Word).getAPart() instanceof Interpolation and
      exists(
        command.getLine().regexpCapture("(?s)" + regexp, group).indexOf(this.(Word).getValue())
      )
    )
  }

  override string getKind() { result = "argument" }
}

/** Holds if `sink` is harmless to text of one line, which cannot start another. */
private predicate needsLines(InjectionSink sink) { sink.(CommandFileWrite).getKey() != "" }

private module InjectionConfig implements DataFlow::StateConfigSig {
  /** Whether the text is known to be able to hold line breaks. */
  class FlowState = Boolean;

  predicate isSource(DataFlow::Node source, Boolean hasLines) {
    source instanceof ActiveThreatModelSource and
    (hasLines = false or source.(SourceNode).isMultiline())
  }

  predicate isSink(DataFlow::Node sink, Boolean hasLines) {
    sink instanceof InjectionSink and if needsLines(sink) then hasLines = true else hasLines = false
  }

  predicate isBarrier(DataFlow::Node node) { readsHarmlessField(node) }

  predicate isBarrier(DataFlow::Node node, Boolean hasLines) {
    commandHasRole(node, "joins-lines") and hasLines = true
  }
}

/** Tracks an attacker's text to the sinks of every kind, so that the queries share one search. */
module InjectionFlow = TaintTracking::GlobalWithState<InjectionConfig>;

/** Holds if the text of `source` reaches `sink`, which is of `kind`. */
predicate injects(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind) {
  InjectionFlow::flowPath(source, sink) and kind = sink.getNode().(InjectionSink).getKind()
}

/** Holds if an outsider can supply `source` through `event`, and nothing keeps them from `sink`. */
predicate reachesUnguarded(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event) {
  InjectionFlow::flowPath(source, sink) and
  event.getName() = source.getNode().(SourceNode).getEventName() and
  isExposed(scopeOf(sink.getNode().getAnAnchor()), event, "injection")
}

/** Holds if an outsider can exploit the flow through `event`, and gains privileges by it. */
predicate isCritical(
  InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind, Event event
) {
  injects(source, sink, kind) and
  reachesUnguarded(source, sink, event) and
  isPrivilegedContext(sink.getNode().getAnAnchor(), event)
  or
  injects(source, sink, kind) and
  source.getNode().(SourceNode).isFetched() and
  exists(Job job |
    job = sink.getNode().getAnAnchor().getEnclosingJob() and event = job.getATriggerEvent()
  |
    job.isPrivileged() and event.isPrivileged() and not event.isExternallyTriggerable()
  )
}

/** Holds if the flow is to a sink that no outsider is known to reach with privileges, and that no check closes to them. */
predicate isMedium(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind) {
  injects(source, sink, kind) and
  not isCritical(_, sink, kind, _) and
  not forex(Event event | event = sink.getNode().getAnAnchor().getATriggerEvent() |
    event.isExternallyTriggerable() and
    not isExposed(scopeOf(sink.getNode().getAnAnchor()), event, "injection")
  )
}

/** Holds if `write` can replace another output: it names its own, or its script writes one before it. */
predicate canClobber(ScriptNode write) {
  not needsLines(write) and write instanceof InjectionSink
  or
  exists(Command earlier |
    earlier.getScript() = write.getScript() and
    earlier.getPosition() < write.(CommandFileWrite).getWriter().getPosition()
  |
    earlier.getARedirect().getWord().getValue().matches("%GITHUB\\_OUTPUT%") and
    not write.getParent+() = earlier
  )
}
