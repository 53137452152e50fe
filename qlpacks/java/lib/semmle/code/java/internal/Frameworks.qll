/** What is known of the JVM's libraries, and cannot be said in a model. */

private import quern.ir.Instructions
private import quern.linked.Elements
private import quern.linked.Semantics
private import quern.security.internal.Prelude
private import quern.security.StackTraceExposure

/** Spring fills each parameter of a handler from the request, but for the objects that it supplies itself. */
private class BoundParameter extends RemoteFlowSource, ParameterInstruction {
  BoundParameter() {
    hasTrait(this, "routed-parameter") and
    not exists(@syntax_annotation annotation | annotation.(AstNode).getParent() = this.getAst()) and
    (
      typeOf(this).fromSource() or
      typeOf(this).hasQualifiedName(["java.lang", "java.util"], ["String", "List"])
    )
  }

  override string getSourceType() { result = "a parameter of a handler" }
}

/** A parser resolves external entities until the function that makes or uses it says otherwise. */
private class UnguardedXml extends AdditionalSink {
  UnguardedXml() {
    hasTrait(this, "parsed-as-xml") and
    not exists(InvokeNode setting |
      setting.getFile() = this.getFile() and setting.getCalleeName().matches("set%")
    |
      [
        aStringOf(setting.getArgument(0)),
        originOf(setting.getArgument(0)).(LoadInstruction).getName()
      ]
          .regexpMatch("(?i).*(disallow-doctype|external.general.entities|support_?dtd|external_?(dtd|entities)).*")
    )
  }

  override string getKind() { result = "xxe" }
}

/** What is printed into a writer over a response is sent. */
private class PrintedTrace extends StackTraceExposure::Source {
  PrintedTrace() {
    exists(InvokeNode call |
      call.getCalleeName() = "printStackTrace" and
      this = originOf(originOf(call.getArgument(0)).(InvokeNode).getArgument(0))
    )
    or
    isTraceSent(this)
  }
}

private predicate isTraceSent(Node writer) {
  writer = any(InvokeNode call | call.getCalleeName() = "printStackTrace").getArgument(0) and
  hasTrait(originOf(writer), "response-writer")
}

private class SentTrace extends AdditionalSink {
  SentTrace() { isTraceSent(this) }

  override string getKind() { result = "response-data" }
}

/** A library's writers and streams also lead to files, so only those that come from a response are sinks. */
private class WrittenToResponse extends AdditionalSink {
  WrittenToResponse() {
    exists(InvokeNode call |
      hasTrait(originOf(call.getReceiver()), "response-writer") and
      call.getCalleeName() = ["print", "println", "printf", "format", "write", "append"]
    |
      this =
        [
          call.getAnArgument(),
          originOf(call.getAnArgument()).(AllocateInstruction).(Node).getAnOperand()
        ]
    )
  }

  override string getKind() { result = "response-body" }
}

/** The last of several words that start with a shell is its script. */
private class CommandList extends AdditionalSink {
  CommandList() {
    exists(InvokeNode call, Node shell |
      hasTrait(call, "runs-words") and
      shell = call.getArgument(0) and
      aStringOf(shell).regexpMatch("(.*/)?(ba)?sh|cmd(\\.exe)?")
    |
      this = call.getLastArgument()
    )
  }

  override string getKind() { result = "shell-arguments" }
}
