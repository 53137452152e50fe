/** INTERNAL: Do not use. How a framework takes what its handlers throw, or pass to `next`, to its handlers of errors. */

private import quern.ir.Instructions
private import quern.ir.Values
private import Applications
private import Models
private import Objects

/** The parameter in which a handler of errors gets one. */
private class HandledError extends ParameterInstruction {
  HandledError() { this = valueWithTrait("handled-error") }

  /** Gets what the handler is registered for, as in `@app.errorhandler(KeyError)`. */
  Origin getAClass() {
    exists(CallInstruction call, Instruction value |
      holds(originOf(call.getAnArgument()), this.getEnclosingFunction().getClosure()) and
      isArgumentWithTrait([call, call.getCallee()], value, "handled-class") and
      result = originOf(value)
    )
  }

  predicate takesAll() {
    forall(Origin class_ | class_ = this.getAClass() |
      class_.(LoadInstruction).getName() = ["Exception", "BaseException"]
    )
  }
}

/** Holds if the exceptions that leave `function` may be given to `handler`. */
predicate handlesExceptionsOf(IRFunction function, HandledError handler) {
  handler.takesAll() and
  holds(originOf(valueWithTrait("request-handler")), function.getClosure()) and
  inSameApplication(function.getFile(), handler.getFile())
}

/** Holds if the exceptions that leave `function` may come out of `next`, by which middleware runs the handlers after it. */
predicate runsBehind(CallInstruction next, IRFunction function) {
  next = valueWithTrait("runs-handlers") and
  holds(originOf(valueWithTrait("request-handler")), function.getClosure()) and
  function != next.getEnclosingFunction() and
  inSameApplication(function.getFile(), next.getFile())
}

private predicate isRaisedAs(Instruction error, Origin class_) {
  error = any(ThrowInstruction throw).getOperand(0) and
  class_ = any(HandledError handler).getAClass() and
  exists(Origin made | made = originOf(error) |
    exists(Instruction own | holds(made, instanceOf(own)) and holds(class_, parentOf*(own)))
    or
    not holds(class_, _) and
    made.(CallInstruction).getCalleeName() = class_.(LoadInstruction).getName()
  )
}

/** Holds if `error` is passed on or raised, and `handler` is there for such errors. */
predicate isHandledError(Instruction error, HandledError handler) {
  (
    exists(CallInstruction next |
      carries(any(string key | hasKeyTrait(key, "passes-error")), originOf(next.getCallee())) and
      error = next.getArgument(0) and
      not error instanceof ConstantInstruction
    )
    or
    isRaisedAs(error, handler.getAClass()) and not handler.takesAll()
  ) and
  inSameApplication(error.getFile(), handler.getFile())
}
