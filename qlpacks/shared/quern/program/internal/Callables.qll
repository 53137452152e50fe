/** Which functions count as one. A callback that is written where a library takes it belongs to the function around it. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics

predicate isResolved(Instruction call) { semantics().calls(call, _, _) }

/** Gets the call of a library in whose arguments `function` is written. */
CallInstruction inlineCallOf(IRFunction function) {
  result.getAnArgument() = function.getClosure() and
  not isResolved(result) and
  not result.isDecoration()
}

predicate isInline(IRFunction function) { exists(inlineCallOf(function)) }

/** Gets a call of `function`, if the code that makes it does nothing else with it, and no other code can. */
CallInstruction directCallOf(IRFunction function) {
  function.getClosure() = originOf(result.getCallee()) and not isHandedOut(function.getClosure())
}

private predicate isHandedOut(Instruction closure) {
  exists(Instruction value, Instruction user |
    closure instanceof ClosureInstruction and
    closure = originOf(value) and
    value = user.getAnOperand()
  |
    user.getEnclosingFunction() != closure.getEnclosingFunction()
    or
    not copyStep(value, user) and not value = user.(CallInstruction).getCallee()
    or
    user.(CallInstruction).isDecoration()
  )
}

private IRFunction aroundInline(IRFunction function) {
  result = inlineCallOf(function).getEnclosingFunction()
}

IRFunction callableOf(IRFunction function) {
  not isInline(function) and result = function or result = callableOf(aroundInline(function))
}

bindingset[a, b]
predicate inSameCallable(Instruction a, Instruction b) {
  callableOf(a.getEnclosingFunction()) = callableOf(b.getEnclosingFunction())
}

/** A framework calls such a function, so nothing shows which object it gets. */
private predicate isUncalled(IRFunction function) {
  function = callableOf(_) and
  not exists(Instruction call |
    semantics().calls(call, function, _) and
    not semantics().isInnerCall(call, _) and
    not isCalledFromTable(call, function)
  )
}

/** Holds for a call such as `hook(x)` in a loop over bound methods, which does not show their objects either. */
bindingset[call, function]
private predicate isCalledFromTable(CallInstruction call, IRFunction function) {
  semantics().followsAllFunctions() and
  not exists(call.getReceiver()) and
  not semantics().constructs(call, function) and
  not semantics().handsOver(call, function, "", -1, _) and
  exists(function.getParameter(-1))
}

bindingset[access]
private predicate isInUncalled(Instruction access) {
  isUncalled(callableOf(access.getEnclosingFunction()))
}

/** Holds if `access` and `load` are about one field of receivers that may be one object, though no call shows it. */
predicate isSharedByInstances(Instruction access, Instruction load) {
  semantics().sharesOwnField(access, load) and
  (isInUncalled(access) or isInUncalled(load))
  or
  semantics().sharesContextField(access, load)
}
