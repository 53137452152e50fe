/** What is known of JavaScript and its libraries, and cannot be said in a model. */

private import quern.ir.Instructions
private import ComputedKeys
private import quern.security.ReflectedXss
private import quern.dynamic.Api
private import quern.dynamic.Objects as Objects
private import quern.dynamic.Routers
private import quern.dynamic.Semantics
private import quern.security.internal.Prelude
private import quern.security.StackTraceExposure

private predicate isHandler(
  IRFunction function, ParameterInstruction request, ParameterInstruction response
) {
  exists(int position |
    request = function.getParameter(position) and
    response = function.getParameter(position + 1) and
    position = [0, 1]
  |
    request.getName() = ["req", "request"] and response.getName() = ["res", "response"]
  )
}

/** Handlers reach their routers in too many ways to follow, so they are also known by their parameters and their files. */
private class HandlerParameter extends TypedValue {
  string type;

  HandlerParameter() {
    isHandler(_, this, _) and type = "express.Request"
    or
    isHandler(_, _, this) and type = "express.Response"
    or
    isHandler(this.getEnclosingFunction(), _, _) and
    this.(ParameterInstruction).getName() = "next" and
    type = "express.Next"
    or
    // Express tells a handler of errors by its four parameters.
    exists(IRFunction function | this = function.getClosure() and exists(function.getParameter(3)) |
      isHandler(function, function.getParameter(1), _)
      or
      exists(InvokeNode use |
        use.getCalleeName() = "use" and Objects::holds(originOf(use.getArgument(_)), this)
      )
    ) and
    type = "express.ErrorHandler"
    or
    // AngularJS injects its services by name.
    type = "angular." + this.(ParameterInstruction).getName().regexpFind("^\\$\\w+$", _, _)
    or
    exists(StoreInstruction export, string path |
      originOf(export.getBase()) instanceof ModuleInstruction and
      path = export.getFile().getRelativePath() and
      this = originOf(export.getValue())
    |
      path.regexpMatch("(.*/)?pages/api/.*") and
      export.getName() = "default" and
      type = "express.Handler"
      or
      path.regexpMatch("(.*/)?(route|middleware)\\.\\w+") and
      export.getName().regexpMatch("GET|POST|PUT|PATCH|DELETE|middleware") and
      type = "next.RouteHandler"
      or
      path.regexpMatch("(.*/)?page\\.\\w+") and export.getName() = "default" and type = "next.Page"
      or
      export.getName() = ["getServerSideProps", "getStaticProps"] and type = "next.Loader"
    )
  }

  override string getType() { result = type }
}

/** What `module.exports = (app) => app.get("/", handler)` gets from elsewhere. The handler's parameters say whose it is. */
private class PassedRouter extends TypedValue {
  IRFunction handler;

  PassedRouter() {
    exists(InvokeNode route | this = unknownRouterOf(route) |
      Objects::holds(originOf(route.getArgument(route.getNumArgument() - 1)), handler.getClosure())
    ) and
    // A client has the same methods, and gives its callback an error or a response.
    not handler.getParameter(0).getName().regexpMatch("(?i)e|err.*|res.*|data|body")
  }

  override string getType() {
    exists(string first | first = handler.getParameter(0).getName() |
      if first = ["ctx", "context"]
      then result = "koa.Router"
      else
        if first = "c"
        then result = "hono.App"
        else
          if
            handler.getParameter(1).getName() = "reply" or
            this.(ParameterInstruction).getName() = "fastify"
          then result = "fastify.Server"
          else (
            result = "express.Router" and
            (exists(handler.getParameter(1)) or first = ["req", "request"])
          )
    )
  }
}

/** A class component finds the attributes of its element in `this.props`. */
private class ReactProperties extends DataFlow::AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    exists(InvokeNode element, Instruction class_ |
      isTagged(element, "jsx") and
      Objects::invokes(element, class_) and
      origin = element.getArgument(0)
    |
      Objects::looksUp(target, class_, "props")
    )
    or
    exists(InvokeNode state, Instruction setter |
      hasTrait(state, "react-state") and partOf(state, "1") = setter and target = partOf(state, "0")
    |
      origin = callOf(setter).getArgument(0)
    )
    or
    exists(InvokeNode update, Instruction class_ |
      Objects::looksUp(update.getCallee(), class_, "setState") and origin = update.getArgument(0)
    |
      Objects::looksUp(target, class_, "state")
    )
  }
}

private Instruction partOf(InvokeNode state, string key) {
  hasTrait(state, "react-state") and originOf(result.getOperand(0)) = state and key = keyOf(result)
}

private class StackOfException extends StackTraceExposure::Source, LoadInstruction {
  StackOfException() {
    this.getName() = "stack" and
    exists(Origin error | error = originOf(this.getBase()) |
      error instanceof CaughtInstruction or
      error.(ParameterInstruction).getName() = ["e", "err", "error"]
    )
  }
}

private class CaughtException extends StackTraceExposure::Source, CaughtInstruction { }

private class PartOfException extends StackTraceExposure::Sanitizer {
  PartOfException() {
    this instanceof LoadInstruction and not this instanceof StackOfException
    or
    this instanceof OperatorInstruction and originOf(this.getAnOperand()) instanceof CaughtException
    or
    this.(InvokeNode).getCalleeName() = ["toString", "String"]
  }
}

private class JavaScript extends BrowserCode {
  JavaScript() { any() }
}

/** What is put into the browser's storage comes out under the same key. */
private class WebStorage extends DataFlow::AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    exists(InvokeNode write, string key |
      hasTrait(write, "stores-item") and
      origin = write.getArgument(1) and
      key = aStringOf(write.getArgument(0))
    |
      hasTrait(target, "stored-item") and key = aStringOf(target.(InvokeNode).getArgument(0))
    )
  }
}

/** A handler that looks at where a message came from is taken to have checked that. */
private class MessageFromKnownOrigin extends UniversalSanitizer, FieldRead {
  MessageFromKnownOrigin() {
    sourceNode(this, "browser-message-event") and
    exists(this.getBase().getALocalSource().getAPropertyRead(["origin", "source"]))
  }
}
