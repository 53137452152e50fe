/** INTERNAL: Do not use. What the models of Swift cannot say as rows. */

private import quern.linked.Elements
private import quern.linked.Semantics
private import quern.program.AdditionalSteps
private import quern.program.internal.Contents
private import quern.security.internal.Prelude

/** A call such as `.some(x)`, whose type is left to be inferred, is taken to make a case of an enumeration. */
private predicate makesCase(CallInstruction call) {
  memberOf(call).hasModifier("case")
  or
  call.getReceiver().getAst().toString() = "?" and not exists(memberOf(call))
}

private class Payloads extends AdditionalFlowStep {
  override predicate storeStep(Node value, ContentSet content, Node container) {
    exists(int position |
      makesCase(container) and value = container.(CallInstruction).getArgument(position)
    |
      content = elementOrAny(position.toString())
    )
  }
}

/** SQLKit binds what is interpolated, unless it is labelled as raw. */
private class RawInterpolation extends AdditionalSink {
  RawInterpolation() {
    this =
      any(CallInstruction call | call.getCalleeName() = "appendInterpolation")
          .getNamedArgument(["raw", "unsafeRaw"])
  }

  override string getKind() { result = "sql-injection" }
}

/** These names are common, so they count only on what is known to be a request, or is called one. */
private class RequestPart extends RemoteFlowSource, LoadInstruction {
  RequestPart() {
    this.getName() = ["query", "parameters", "content", "body", "headers", "cookies", "url"] and
    (
      typeOf(this.getBase()).hasName("Request") and not typeOf(this.getBase()).fromSource()
      or
      originOf(this.getBase()).(ParameterInstruction).getName() = "req"
    )
  }

  override string getSourceType() { result = "a part of a request" }
}
