/** INTERNAL: Do not use. Which functions can take part in one request. */

private import quern.ir.Instructions
private import quern.ir.Values
private import Models
private import Objects

private predicate imports(File file, File other) {
  exists(ImportInstruction import_ |
    file = import_.getFile() and other = moduleOf(import_).getFile()
  )
}

private predicate makesApplication(File file) { file = valueWithTrait("application").getFile() }

/** Holds if `file` is part of the application that `main` makes: it imports that, or is imported by such a file. */
private predicate belongsTo(File file, File main) {
  makesApplication(main) and file = main
  or
  exists(File other | belongsTo(other, main) |
    imports(other, file) or imports(file, other) and other = main
  )
}

/** Holds unless `a` and `b` are only in applications that have nothing to do with each other, as in a monorepo. */
bindingset[a, b]
predicate inSameApplication(File a, File b) {
  not belongsTo(a, _) or
  not belongsTo(b, _) or
  exists(File main | belongsTo(a, main) and belongsTo(b, main))
}

/** Holds if the call `route` has `function` among the handlers of one route. */
predicate isOnRoute(IRFunction function, CallInstruction route) {
  exists(Instruction value | isArgumentWithTrait(route, value, "route-handler") |
    holds(originOf([value, originOf(value).(AllocateInstruction).getAnOperand()]),
      function.getClosure())
  )
}

/** Gets a route on which `function` runs, if that is a handler or is written in one. */
private CallInstruction routeOf(IRFunction function) {
  isOnRoute(function, result)
  or
  not isOnRoute(function, _) and result = routeOf(function.getClosure().getEnclosingFunction())
}

/** Holds if `a` and `b` are in different functions that may run for one request. Handlers of different routes do not. */
bindingset[a, b]
predicate canMeet(Instruction a, Instruction b) {
  exists(IRFunction first, IRFunction second |
    first = a.getEnclosingFunction() and second = b.getEnclosingFunction() and first != second
  |
    inSameApplication(first.getFile(), second.getFile()) and
    (not exists(routeOf(first)) or not exists(routeOf(second)) or routeOf(first) = routeOf(second))
  )
}
