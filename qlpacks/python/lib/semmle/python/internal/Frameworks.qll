/** What is known of Python and its libraries, and cannot be said in a model. */

private import quern.dynamic.Api
private import quern.ir.Instructions
private import Exceptions
private import quern.dynamic.Handlers
private import quern.dynamic.Objects as Objects
private import quern.dynamic.Routers
private import quern.dynamic.Semantics
private import quern.dynamic.Wrappers
private import quern.security.internal.Prelude
private import quern.security.StackTraceExposure

private class Operators extends TaintTracking::AdditionalTaintStep {
  override predicate step(Node origin, Node target) {
    target.(OperatorInstruction).getName() = ["%", "/", "|", "*"] and
    origin = target.getAnOperand() and
    not origin instanceof ConstantInstruction
  }
}

/** Gets the field of a class without a constructor that the argument at `position` fills. */
private string fieldAt(Instruction class_, int position) {
  result =
    rank[position + 1](StoreInstruction store |
      class_ instanceof ClassInstruction and
      originOf(store.getBase()) = class_ and
      not originOf(store.getValue()) instanceof ClosureInstruction
    |
      store.getName() order by store.getLocation().getStartLine()
    )
}

/** Dataclasses, named tuples and the models of libraries keep their arguments as fields. */
private class Records extends DataFlow::AdditionalFlowStep {
  override predicate storeStep(Node value, DataFlow::ContentSet content, Node container) {
    exists(InvokeNode call, string field |
      container = call and content = DataFlow::ContentSet::property(field)
    |
      exists(Instruction class_ |
        Objects::invokes(call, class_) and
        class_ instanceof ClassInstruction and
        not Objects::constructs(call, _)
      |
        value = call.getArgByName(field) or
        exists(int position |
          field = fieldAt(class_, position) and value = call.getArgument(position)
        )
      )
      or
      hasTrait(call, "fields-from-keywords") and value = call.getArgByName(field)
    )
    or
    exists(InvokeNode call, string key |
      container = call and
      hasTrait(call, "elements-from-keywords") and
      value = call.getArgByName(key) and
      content = DataFlow::ContentSet::element(key)
    )
  }

  override predicate readStep(Node container, DataFlow::ContentSet content, Node value) {
    exists(InvokeNode call |
      value = call and
      hasTrait(call, "reads-named-field") and
      container = call.getArgument(0) and
      content = DataFlow::ContentSet::property(aStringOf(call.getArgument(1)))
    )
  }
}

/** Django calls its views from tables that are often built at run time, so a view is also known by its parameter. */
private predicate isDjangoView(IRFunction view, ParameterInstruction request) {
  request = view.getParameter(0) and
  request.getName() = "request" and
  usesDjango(view.getFile())
}

private predicate usesDjango(File file) {
  exists(Instruction import_ |
    importsLibrary(import_, ["django", "rest_framework"]) and file = import_.getFile()
  )
}

private class DjangoRequest extends TypedValue {
  DjangoRequest() {
    isDjangoView(_, this)
    or
    // Middleware often imports nothing of Django, and is known by what it is made with.
    exists(IRFunction middleware, ParameterInstruction next | wraps(next, middleware, _) |
      next.getName() = "get_response" and this = middleware.getParameter(0)
    )
    or
    exists(InvokeNode next | next.getCalleeName() = "get_response" |
      this.(ParameterInstruction) = originOf(next.getArgument(0))
    )
  }

  override string getType() { result = "django.Request" }
}

/** What `def register(app): @app.route("/")` gets from elsewhere. The file's imports, or else the route, say whose it is. */
private class PassedRouter extends TypedValue {
  InvokeNode route;

  PassedRouter() {
    this = unknownRouterOf(route) and
    (
      route.getCalleeName().matches("add\\_%") or
      route = any(CallInstruction call | call.isDecoration()).getCallee()
    )
  }

  override string getType() {
    if route.getCalleeName() = ["route", "add_url_rule"] or importsInFileOf(route, "flask")
    then result = "flask.Flask"
    else result = "fastapi.Router"
  }
}

bindingset[place]
private predicate importsInFileOf(Instruction place, string library) {
  exists(Instruction import_ |
    importsLibrary(import_, library) and import_.getFile() = place.getFile()
  )
}

/** What a wrapper takes out of the keywords that it gets for a view, as in `kwargs["name"]`. */
private class RoutedKeyword extends RemoteFlowSource {
  RoutedKeyword() {
    readsKeywordFor(this, any(ParameterInstruction parameter | isRouted(parameter)))
  }

  override string getSourceType() { result = "a parameter of a route" }
}

/** A parameter of a handler that the framework fills from the request, as against one that it injects. */
private class RoutedParameter extends RemoteFlowSource, ParameterInstruction {
  RoutedParameter() { isRouted(this) and not isFilledByWrapper(this) }

  override string getSourceType() { result = "a parameter of a route" }
}

private predicate isRouted(ParameterInstruction parameter) {
  hasTrait(parameter, "routed-parameter") and
  not parameter.getName() = ["self", "cls", "request", "format"] and
  not exists(OperatorInstruction typed, string type |
    typed.getName() = "typed" and
    typed.getOperand(0) = parameter and
    type = originOf(typed.getOperand(1)).(LoadInstruction).getName()
  |
    type =
      [
        "int", "float", "bool", "UUID", "Request", "Response", "WebSocket", "BackgroundTasks",
        "Session", "AsyncSession"
      ]
  ) and
  not exists(Instruction choice, Origin fallback |
    choice instanceof CopyInstruction and
    choice.getOperand(0) = parameter and
    fallback = originOf(choice.getOperand(1)) and
    hasTrait(fallback, "injected")
  ) and
  not isNumberInRoute(parameter) and
  not Objects::isInjected(_, parameter)
}

private predicate isNumberInRoute(ParameterInstruction parameter) {
  hasTrait(parameter, "routed-parameter") and
  (
    parameter.getName() = "pk"
    or
    exists(InvokeNode decoration, string route |
      originOf(decoration.getArgument(0)) = parameter.getEnclosingFunction().getClosure() and
      route = aStringOf(originOf(decoration.getCallee()).(InvokeNode).getArgument(0))
    |
      route.matches("%<" + ["int", "float", "uuid"] + ":" + parameter.getName() + ">%")
    )
  )
}

private class CaughtException extends StackTraceExposure::Source, CaughtInstruction { }

/** What an exception has besides its text and its trace is meant to be shown. */
private class ExceptionField extends StackTraceExposure::Sanitizer, LoadInstruction {
  ExceptionField() {
    originOf(this.getBase()) instanceof CaughtException and
    not this.getName() = ["__traceback__", "args"]
  }
}
