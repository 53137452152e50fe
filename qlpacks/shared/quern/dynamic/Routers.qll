/** INTERNAL: Do not use. Finds the applications and routers that code outside the program passes in, as to a plugin. */

private import quern.ir.Instructions
private import quern.ir.Values
private import Declarations
private import Objects

/** Holds if `call` looks like `app.get("/path", ...)`. */
predicate namesRoute(CallInstruction call) {
  call.getCalleeName() =
    [
      "route", "get", "post", "put", "patch", "delete", "all", "api_route", "add_url_rule",
      "add_api_route"
    ] and
  exists(Origin path | path = originOf(call.getArgument(0)) |
    aStringOf([path, path.(OperatorInstruction).getAnOperand()]).matches("/%")
  )
}

private Origin beforeRouter(CallInstruction route) {
  namesRoute(route) and result = originOf(route.getReceiver())
  or
  step(result, false, beforeRouter(route), _)
}

/** Gets a parameter on which `route` is registered, and of which nothing shows what it is. */
ParameterInstruction unknownRouterOf(CallInstruction route) {
  result = beforeRouter(route) and
  result.getPosition() >= 0 and
  not step(_, false, result, _) and
  not exists(annotationOf(result).(LoadInstruction))
}
