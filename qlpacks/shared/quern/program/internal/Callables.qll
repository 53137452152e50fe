/** Which functions count as one. A callback that is written where a library takes it belongs to the function around it. */

private import quern.ir.IR
private import quern.program.Semantics

predicate isResolved(Instruction call) { semantics().calls(call, _, _) }

predicate isInline(IRFunction function) {
  exists(CallInstruction call |
    call.getAnArgument() = function.getClosure() and
    not isResolved(call) and
    not call.isDecoration()
  )
}

IRFunction callableOf(IRFunction function) {
  if isInline(function)
  then result = callableOf(function.getClosure().getEnclosingFunction())
  else result = function
}

bindingset[a, b]
predicate inSameCallable(Instruction a, Instruction b) {
  callableOf(a.getEnclosingFunction()) = callableOf(b.getEnclosingFunction())
}
