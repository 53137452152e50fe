/** INTERNAL: Do not use. What the models of C# cannot say as rows. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.linked.Elements
private import quern.linked.Semantics
private import quern.program.AdditionalSteps
private import quern.program.internal.Contents
private import quern.security.internal.Prelude

private predicate isAction(Callable method) {
  exists(Type owner |
    owner = method.getDeclaringType() and
    method.isPublic() and
    not method.isStatic() and
    not method.isAnnotated("NonAction")
  |
    method instanceof Method and
    members(method, _, _, "method", _) and
    (
      owner.getAnAncestor().getName().matches(["%Controller", "ControllerBase", "Hub"])
      or
      owner.getAnAncestor().isAnnotated(["ApiController", "Controller"])
      or
      owner.getAnAncestor().hasName("PageModel") and method.getName().matches("On%")
    )
  )
  or
  method.isAnnotated(["WebMethod", "OperationContract"])
}

private predicate hasAttribute(ParameterInstruction parameter, string name) {
  exists(@syntax_annotation attribute |
    attribute.(AstNode).getParent() = parameter.getAst() and syntax_texts(attribute, name)
  )
}

/** The framework gives a handler its services as parameters too, and refuses a value that does not match its pattern. */
private class BoundParameter extends RemoteFlowSource, ParameterInstruction {
  BoundParameter() {
    (
      this = any(Callable method | isAction(method)).getAParameter()
      or
      hasTrait(this, "routed-parameter") and
      not typeOf(this)
          .getName()
          .regexpMatch("I[A-Z](?!ormFile).*|.*(Context|Service|Request|Response|Connection|Client|Principal)")
    ) and
    not hasAttribute(this, ["FromServices", "FromKeyedServices", "RegularExpression"]) and
    not typeOf(this).hasName("CancellationToken")
  }

  override string getSourceType() { result = "a parameter of a handler" }
}

private predicate isSet(Node object, string property, Node value) {
  exists(StoreInstruction store |
    originOf(store.getBase()) = object and
    property = store.getName() and
    value = originOf(store.getValue())
  )
}

private predicate resolvesEntities(Origin object) {
  exists(Node resolver | isSet(object, "XmlResolver", resolver) |
    not resolver instanceof ConstantInstruction and
    not typeOf(resolver).hasName("XmlSecureResolver")
  )
}

private predicate parsesDtd(Origin settings) {
  exists(LoadInstruction mode | isSet(settings, "DtdProcessing", mode) and mode.getName() = "Parse")
}

private class ResolvingParser extends AdditionalSink {
  ResolvingParser() {
    exists(InvokeNode call | this = call.getArgument(0) and hasTrait(this, "parsed-as-xml") |
      resolvesEntities(originOf(call.getReceiver()))
      or
      exists(Origin settings | settings = originOf(call.getArgument(1)) |
        resolvesEntities(settings) and parsesDtd(settings)
      )
      or
      // This reader resolved entities by default before .NET 4.5.2.
      typeOf(call).hasName("XmlTextReader") and not isSet(call, ["XmlResolver", "DtdProcessing"], _)
      or
      resolvesEntities(call)
    )
  }

  override string getKind() { result = "xxe" }
}

/** With `TypeNameHandling`, the data chooses which types are made. */
private class TypedJson extends AdditionalSink {
  TypedJson() {
    exists(InvokeNode call, LoadInstruction mode |
      this = call.getArgument(0) and hasTrait(this, "parsed-as-json")
    |
      isSet(originOf([call.getAnArgument(), call.getReceiver()]), "TypeNameHandling", mode) and
      mode.getName() != "None"
    )
  }

  override string getKind() { result = "unsafe-deserialization" }
}

private class OpenedPath extends AdditionalSink {
  OpenedPath() {
    hasTrait(this, "path-or-stream") and
    (typeOf(this).hasName("String") or this instanceof OperatorInstruction)
  }

  override string getKind() { result = "path-injection" }
}

private class StaticPattern extends AdditionalSink {
  StaticPattern() {
    hasTrait(this, "pattern-if-static") and
    namesScope(any(InvokeNode call | this = call.getArgument(1)).getReceiver())
  }

  override string getKind() { result = "regex-use" }
}

private class Format extends AdditionalSink {
  Format() {
    hasTrait(this, "format-or-provider") and
    exists(InvokeNode call, Node first | first = call.getArgument(0) |
      if isProvider(first) then this = call.getArgument(1) else this = first
    )
  }

  override string getKind() { result = "format-string" }
}

bindingset[value]
private predicate isProvider(Node value) {
  [value.toString(), typeOf(value).getName()].regexpMatch("(?i).*(culture|provider).*|null")
}

/** Dapper's methods are extensions with common names. */
private class DapperQuery extends AdditionalSink {
  DapperQuery() {
    hasTrait(this, "sql-if-on-connection") and
    exists(Node connection |
      connection = any(InvokeNode call | this = call.getArgument(0)).getReceiver()
    |
      [connection.toString(), typeOf(connection).getName()]
          .regexpMatch("(?i).*(conn|connection|db)")
    )
  }

  override string getKind() { result = "sql-injection" }
}

/** A serializer is safe only while the code chooses its types. */
private class OpenSerializer extends AdditionalSink {
  OpenSerializer() {
    exists(InvokeNode call, Origin choice |
      this = call.getArgument(0) and hasTrait(this, "read-by-serializer")
    |
      choice = originOf(originOf(call.getReceiver()).(InvokeNode).getArgument(0)) and
      (
        choice.(InvokeNode).getCalleeName() = "GetType" and
        exists(choice.(InvokeNode).getArgument(0))
        or
        typeOf(choice).hasName("SimpleTypeResolver")
      )
    )
  }

  override string getKind() { result = "unsafe-deserialization" }
}

private class Logged extends AdditionalSink {
  Logged() {
    hasTrait(this, "logged-if-on-logger") and
    any(InvokeNode call | this = call.getArgument(0))
        .getReceiver()
        .toString()
        .regexpMatch("(?i).*log(ger)?")
  }

  override string getKind() { result = "log-injection" }
}

private class LocationHeader extends AdditionalSink {
  LocationHeader() {
    exists(Instruction store |
      store instanceof SetIndexInstruction and keyOf(store).toLowerCase() = "location"
    |
      store.getOperand(0).toString() = "Headers" and this = store.getOperand(2)
    )
  }

  override string getKind() { result = "url-redirection" }
}

/** Gets the name of the view that `call` renders, without its folder. */
private string viewOf(InvokeNode call) {
  hasTrait(call, "renders-view") and
  if exists(aStringOf(call.getArgument(0)))
  then result = aStringOf(call.getArgument(0)).regexpReplaceAll(".*/|\\.cshtml$", "")
  else result = call.getEnclosingFunction().getName()
}

private File aViewFor(InvokeNode call) {
  result.getExtension() = "cshtml" and result.getStem().toLowerCase() = viewOf(call).toLowerCase()
}

private predicate isInOwnFolder(File view, InvokeNode call) {
  view = aViewFor(call) and
  any(Callable action | action.getIRFunction() = call.getEnclosingFunction())
      .getDeclaringType()
      .getName() = view.getParentContainer().getBaseName() + "Controller"
}

private class RenderedModel extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    exists(InvokeNode call, File view |
      origin = call.getLastArgument() and
      view = target.getFile() and
      target.(ParameterInstruction).getName() = "Model"
    |
      isInOwnFolder(view, call) or view = aViewFor(call) and not isInOwnFolder(_, call)
    )
  }
}
