/** How promises fail. A promise stands for its value, so its rejection is an exception of the call that makes it. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Callables

/** A call such as `promise.catch(callback)`. */
class RejectionHandler extends CallInstruction {
  Instruction callback;

  RejectionHandler() {
    hasTrait(callback, "rejection-handler") and
    callback = this.getAnArgument() and
    not isResolved(this)
  }

  /** Gets a parameter that is given the reason. */
  Instruction getAReason() {
    exists(int position | result = semantics().functionAt(callback).getParameter(position) |
      if hasTrait(callback, "takes-result-first") then position = 1 else position = 0
    )
    or
    // As in `.catch(next)`.
    hasTrait(originOf(callback), "passes-error") and
    semantics().handlesExceptionsOf(this.getEnclosingFunction(), result)
  }
}

/** Holds if the promise that `place` gives is rejected into `handler`, perhaps after some calls of `then`. */
predicate isHandledBy(Instruction place, RejectionHandler handler) {
  exists(CallInstruction next, Instruction promise |
    next = handler or isHandledBy(next, handler) and not next instanceof RejectionHandler
  |
    (
      promise = next.getReceiver()
      or
      hasTrait(next, "joins-promises") and
      promise = [next.getAnArgument(), next.getAnArgument().(AllocateInstruction).getAnOperand()]
    ) and
    place = originOf(promise).(CallInstruction) and
    place.getEnclosingFunction() = next.getEnclosingFunction()
  )
}

/** Gets where the promise of `call` is awaited, if it is kept in a variable until then. */
CopyInstruction awaitOf(CallInstruction call) {
  isNamed(result, "await") and
  call = originOf(result.getOperand(0).(ReadInstruction)) and
  call.getEnclosingFunction() = result.getEnclosingFunction()
}

/** Holds if `promise` is `Promise.reject(reason)`, or a `new Promise(...)` whose callback calls `reject(reason)`. */
predicate isRejectedWith(CallInstruction promise, Instruction reason) {
  exists(CallInstruction call | hasTrait(reason, "rejection") and reason = call.getArgument(0) |
    if exists(promiseRejectedBy(call)) then promise = promiseRejectedBy(call) else promise = call
  )
}

bindingset[call]
private Instruction promiseRejectedBy(CallInstruction call) {
  result = inlineCallOf(originOf(call.getCallee()).(ParameterInstruction).getEnclosingFunction())
}
