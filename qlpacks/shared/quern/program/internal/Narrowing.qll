/**
 * Keeps apart the callers of a function that takes a callback. In `apply(f, x) { f(x) }`, the inner call may run any
 * function that some caller passes. Under one caller it runs only what that one passes.
 */

private import quern.ir.Values
private import quern.program.Semantics
private import Calls

/** Gets the parameter that `value` certainly is, in the parameter's own function. */
bindingset[value]
private ParameterInstruction parameterOf(Instruction value) {
  result = unique(Origin origin | origin = originOf(value)) and
  result.getEnclosingFunction() = value.getEnclosingFunction()
}

/** Holds if which function `inner` runs depends on `parameter` alone. */
private predicate decides(ParameterInstruction parameter, CallInstruction inner) {
  exists(IRFunction callback | semantics().calls(inner, callback, _) |
    parameter = parameterOf(inner.getCallee())
    or
    // As in `hook.run(x)`, where lambdas stand for the one method of an interface.
    parameter = parameterOf(inner.getReceiver()) and
    exists(Instruction argument |
      passes(_, argument, parameter) and callback = semantics().functionAt(argument)
    )
  )
  or
  handsOn(_, parameter, inner)
}

private predicate handsOn(Instruction call, ParameterInstruction parameter, CallInstruction inner) {
  exists(Instruction argument, ParameterInstruction next |
    decides(next, inner) and passes(call, argument, next) and parameter = parameterOf(argument)
  )
}

/** Holds if `call` passes a callback that its own function was given. */
predicate forwards(Instruction call) { handsOn(call, _, _) }

private Instruction callbackFor(Instruction outer, CallInstruction inner) {
  exists(ParameterInstruction parameter |
    decides(parameter, inner) and passes(outer, result, parameter) and not forwards(outer)
  )
}

/** Holds if all that `value` may be is known to be a function of the program, or is nothing. */
bindingset[value]
private predicate isKnownFunction(Instruction value) {
  forex(Origin origin | origin = originOf(value) |
    origin instanceof @ir_closure or origin instanceof ConstantInstruction
  )
  or
  exists(semantics().functionAt(value)) and exists(unique(Origin origin | origin = originOf(value)))
}

/** Holds if what `outer` passes decides which functions `inner` runs. */
predicate narrows(Instruction outer, CallInstruction inner) {
  forex(Instruction callback | callback = callbackFor(outer, inner) | isKnownFunction(callback))
}

/** Gets a function that `inner` may run under `outer`. */
IRFunction targetUnder(Instruction outer, CallInstruction inner) {
  result = semantics().functionAt(callbackFor(outer, inner))
}
