/**
 * Keeps apart the callers of a function that takes a callback. In `apply(f, x) { f(x) }`, the inner call may run any
 * function that some caller passes. Under one caller it runs only what that one passes. The same goes for a method of an
 * object that is passed, or that the receiver was constructed with, and for the call by which a wrapper runs what it wraps.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Calls
private import Summaries

/** Gets the parameter that `value` certainly is, unless it is a literal. It may be one of a function further out. */
pragma[nomagic]
private ParameterInstruction parameterOf(Instruction value) {
  result = originOf(value) and
  not exists(Origin other | other = originOf(value) |
    other != result and not other instanceof ConstantInstruction
  )
  or
  value.(OperatorInstruction).getName() = "super" and result = parameterOf(value.getOperand(1))
}

/** Holds if which function `inner` runs depends on `value` alone: on the function that it is, or `byClass` on its class. */
private predicate isDecidedBy(CallInstruction inner, Instruction value, boolean byClass) {
  byClass = false and
  (
    semantics().calls(inner, _, _) and value = inner.getCallee()
    or
    value = semantics().relayedBy(inner) and exists(semantics().functionAt(value))
    or
    value = unique( | | callbackOf(inner))
    or
    // As in `hook.run(x)`, where lambdas stand for the one method of an interface.
    exists(IRFunction callback, Instruction argument |
      semantics().calls(inner, callback, _) and
      value = inner.getReceiver() and
      not exists(semantics().dispatcherOf(inner)) and
      passes(_, argument, parameterOf(value)) and
      callback = semantics().functionAt(argument)
    )
  ) and
  not semantics().isInnerCall(inner, _)
  or
  byClass = true and value = semantics().dispatcherOf(inner)
}

/** Holds if `load` reads from `parameter` a `field` that some objects are constructed with. */
pragma[nomagic]
private predicate readsInjected(LoadInstruction load, ParameterInstruction parameter, string field) {
  exists(semantics().injectedInto(_, field)) and
  field = load.getName() and
  parameter = parameterOf(load.getBase())
}

pragma[nomagic]
private Origin soleOriginOfDecider(CallInstruction inner, boolean byClass) {
  exists(Instruction value |
    isDecidedBy(inner, value, byClass) and result = unique( | | originOf(value))
  )
}

/** Holds if which function `inner` runs depends on `parameter`, or on its `field` unless that is empty. */
private predicate decides(
  ParameterInstruction parameter, string field, CallInstruction inner, boolean byClass
) {
  exists(Instruction value | isDecidedBy(inner, value, byClass) |
    parameter = parameterOf(value) and field = ""
  )
  or
  readsInjected(soleOriginOfDecider(inner, byClass), parameter, field)
  or
  exists(Instruction call, Instruction argument |
    isDecidingArgument(call, argument, field, inner, byClass) and parameter = parameterOf(argument)
  )
}

private predicate isDecidingArgument(
  Instruction call, Instruction argument, string field, CallInstruction inner, boolean byClass
) {
  exists(ParameterInstruction parameter |
    decides(parameter, field, inner, byClass) and passes(call, argument, parameter)
  )
}

private predicate isDeciding(Instruction call, Instruction argument, boolean isHandedOn) {
  isDecidingArgument(call, argument, _, _, _) and
  if exists(parameterOf(argument)) then isHandedOn = true else isHandedOn = false
}

/** Holds if all that `call` passes to decide other calls is what its own function was given. */
predicate forwards(Instruction call) {
  (isDeciding(call, _, true) or semantics().isInnerCall(call, true) or callsNested(call)) and
  not isDeciding(call, _, false)
}

/** Holds if `call` runs a function that is written in its own, and that calls a callback of that. */
private predicate callsNested(CallInstruction call) {
  exists(ParameterInstruction parameter, CallInstruction inner, IRFunction nested |
    decides(parameter, "", inner, false) and
    nested = inner.getEnclosingFunction() and
    nested != parameter.getEnclosingFunction() and
    nested.getClosure() = originOf(call.getCallee()) and
    nested.getClosure().getEnclosingFunction() = parameter.getEnclosingFunction() and
    call.getEnclosingFunction() = parameter.getEnclosingFunction()
  )
}

/** Holds if all that `value` may be is known to be a function of the program, or is nothing. */
bindingset[value]
private predicate isKnownFunction(Instruction value) {
  semantics().followsAllFunctions()
  or
  forex(Origin origin | origin = originOf(value) |
    origin instanceof ClosureInstruction or origin instanceof ConstantInstruction
  )
  or
  exists(semantics().functionAt(value)) and exists(unique(Origin origin | origin = originOf(value)))
}

/** Gets the call that certainly made the object at `value`, also where a module holds that for others. */
bindingset[value]
private Origin makerOf(Instruction value) {
  exists(Origin origin | origin = unique( | | originOf(value)) |
    if semantics().sharesField(_, origin)
    then
      result =
        unique(Instruction stored | semantics().sharesField(stored, origin) | originOf(stored))
    else result = origin
  )
}

/** Holds if `value` decides `inner` under `outer`. It is `outer` itself where what was injected is not known. */
private predicate decidesUnder(
  Instruction outer, CallInstruction inner, Instruction value, boolean byClass
) {
  exists(Instruction argument, string field |
    isDecidingArgument(outer, argument, field, inner, byClass) and not forwards(outer)
  |
    if field = ""
    then value = argument
    else
      if exists(semantics().injectedInto(makerOf(argument), field))
      then value = semantics().injectedInto(makerOf(argument), field)
      else value = outer
  )
}

private IRFunction targetFor(Instruction outer, CallInstruction inner, Instruction value) {
  decidesUnder(outer, inner, value, false) and result = semantics().functionAt(value)
  or
  decidesUnder(outer, inner, value, true) and result = semantics().methodOn(inner, value)
}

private predicate isUndecided(Instruction outer, CallInstruction inner) {
  exists(Instruction value, boolean byClass | decidesUnder(outer, inner, value, byClass) |
    value = outer
    or
    byClass = false and not isKnownFunction(value)
    or
    // What is called may also be a class, or an object with `__call__`.
    byClass = false and
    semantics().followsAllFunctions() and
    runsObject(inner) and
    not exists(targetFor(outer, inner, value))
    or
    byClass = true and not exists(targetFor(outer, inner, value))
  )
}

private predicate runsObject(CallInstruction inner) {
  exists(IRFunction function |
    decides(_, _, inner, false) and semantics().calls(inner, function, _)
  |
    semantics().constructs(inner, function) or function.getName() = "__call__"
  )
}

/** Holds if what `outer` passes decides which functions `inner` runs. */
predicate narrows(Instruction outer, CallInstruction inner) {
  decidesUnder(outer, inner, _, _) and not isUndecided(outer, inner)
  or
  semantics().runsUnder(outer, inner, _)
  or
  semantics().selects(outer, inner)
}

/** Gets a function that `inner` may run under `outer`. */
IRFunction targetUnder(Instruction outer, CallInstruction inner) {
  result = targetFor(outer, inner, _) or semantics().runsUnder(outer, inner, result)
}
