/** Provides what the queries about injection have in common. */

private import codeql.actions.Ast
private import codeql.actions.TaintTracking
private import codeql.actions.dataflow.ExternalFlow
private import codeql.actions.dataflow.FlowSources
private import codeql.actions.Models
private import Guards

/** A place where an attacker's text does harm. Extend this to add sinks. */
abstract class InjectionSink extends DataFlow::Node {
  /** Gets `code`, `envvar`, `envpath`, `argument` or `output`. */
  abstract string getKind();
}

private class CodeSink extends InjectionSink {
  CodeSink() {
    this = any(Run run).getAnScriptExpr() or
    madSink(this, ["code-injection", "command-injection"]) or
    this = any(Command command | commandHasRole(command, "evaluates")).getAnArgument()
  }

  override string getKind() { result = "code" }
}

private class CommandFileSink extends InjectionSink instanceof CommandFileWrite {
  CommandFileSink() { not super.hasSecretDelimiter() }

  override string getKind() {
    super.getCommandFile() = "GITHUB_ENV" and result = "envvar"
    or
    super.getCommandFile() = "GITHUB_PATH" and result = "envpath"
    or
    super.getCommandFile() = "GITHUB_OUTPUT" and result = "output"
  }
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
      exists(this.(Word).getAPart().(WordPart)) and
      not this.(Word).getAPart() instanceof Interpolation and
      exists(command.getLine().regexpCapture("(?s)" + regexp, group).indexOf(this.(Word).getValue()))
    )
  }

  override string getKind() { result = "argument" }
}

private module InjectionConfig implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node source) { source instanceof ActiveThreatModelSource }

  predicate isSink(DataFlow::Node sink) { sink instanceof InjectionSink }
}

/** Tracks an attacker's text to the sinks of every kind, so that the queries share one search. */
module InjectionFlow = TaintTracking::Global<InjectionConfig>;

/** Holds if the text of `source` reaches `sink`, which is of `kind`, and can do harm there. */
predicate injects(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind) {
  InjectionFlow::flowPath(source, sink) and
  kind = sink.getNode().(InjectionSink).getKind() and
  // A value of one line cannot start another, unless it is the whole of one.
  not (kind = ["envvar", "output"] and not source.getNode().(SourceNode).isMultiline() and sink.getNode().(CommandFileWrite).getKey() != "")
}

/** Holds if an outsider can supply `source` through `event`, and nothing keeps them from `sink`. */
predicate reachesUnguarded(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event) {
  InjectionFlow::flowPath(source, sink) and
  event.getName() = source.getNode().(SourceNode).getEventName() and
  isExposed(scopeOf(sink.getNode().getAnAnchor()), event, "injection")
}

/** Holds if an outsider can exploit the flow through `event`, and gains privileges by it. */
predicate isCritical(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind, Event event) {
  injects(source, sink, kind) and reachesUnguarded(source, sink, event) and isPrivilegedContext(sink.getNode().getAnAnchor(), event)
}

/** Holds if the flow is to a sink that no outsider is known to reach with privileges. */
predicate isMedium(InjectionFlow::PathNode source, InjectionFlow::PathNode sink, string kind) {
  injects(source, sink, kind) and not isCritical(_, sink, kind, _)
}

/** Holds if `write` can replace another output: it names its own, or its script writes one before it. */
predicate canClobber(CommandFileWrite write) {
  write.getKey() = ""
  or
  exists(Command earlier | earlier.getScript() = write.getScript() and earlier.getPosition() < write.getWriter().getPosition() |
    earlier.getARedirect().getWord().getValue().matches("%GITHUB\\_OUTPUT%") and not write.getParent+() = earlier
  )
}
