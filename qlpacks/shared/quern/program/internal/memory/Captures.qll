/**
 * The variables that closures share with the code around them. A closure that is only ever called, right there, gets
 * them like arguments and gives them back like results. Any other may run at any time after it is made.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Callables
private import Order

private predicate usesFromAfar(IRFunction closure, IRVariable variable) {
  exists(Instruction access |
    access instanceof EntryInstruction or access instanceof WriteInstruction
  |
    variable = access.getVariable() and closure = access.getEnclosingFunction()
  ) and
  closure != variable.getEnclosingFunction()
}

/** Holds if all the closures that use `variable` run only where its own function calls them. */
predicate isPassed(IRVariable variable) {
  forex(IRFunction closure | usesFromAfar(closure, variable) |
    directCallOf(closure).getEnclosingFunction() = variable.getEnclosingFunction()
  )
}

/** Holds if `call` gives `variable` to its closure, as `entry`. */
predicate passesVariable(Instruction call, IRVariable variable, EntryInstruction entry) {
  isPassed(variable) and
  variable = entry.getVariable() and
  call = directCallOf(entry.getEnclosingFunction()) and
  entry.getEnclosingFunction() != variable.getEnclosingFunction()
}

/** Holds if `call` runs `closure`, which may assign `variable`. */
predicate assignsVariable(Instruction call, IRVariable variable, IRFunction closure) {
  isPassed(variable) and
  closure = variable.getAWrite().getEnclosingFunction() and
  closure != variable.getEnclosingFunction() and
  call = directCallOf(closure)
}

/** An exception may come before the assignment, so the call must be outside any `try`. */
private predicate alwaysAssigns(Instruction call, IRVariable variable) {
  exists(IRFunction closure, Instruction write |
    assignsVariable(call, variable, closure) and
    write = variable.getAWrite() and
    closure = write.getEnclosingFunction() and
    closure.getClosure() = unique( | | originOf(call.(CallInstruction).getCallee())) and
    not exists(call.getBlock().getExceptionalSuccessor())
  |
    forall(ReturnInstruction exit | closure = exit.getEnclosingFunction() |
      write.getBlock().dominates(exit.getBlock())
    )
  )
}

private predicate starts(IRVariable variable, Instruction place) {
  isPassed(variable) and place = variable.getAWrite() or alwaysAssigns(place, variable)
}

private predicate defines(IRVariable variable, Instruction place) {
  assignsVariable(place, variable, _)
}

private Instruction anExitOf(IRFunction closure) {
  assignsVariable(_, _, closure) and
  closure = result.getEnclosingFunction() and
  (result instanceof ReturnInstruction or result instanceof ThrowInstruction or isResolved(result))
}

private predicate uses(IRVariable variable, Instruction place) {
  passesVariable(place, variable, _)
  or
  exists(IRFunction closure | assignsVariable(_, variable, closure) |
    place = anExitOf(closure)
    or
    place = variable.getARead() and place.getEnclosingFunction() = variable.getEnclosingFunction()
  )
}

private predicate previous = MakeOrder<IRVariable>::Order<starts/2, defines/2, uses/2>::previous/2;

/** Gets an assignment, or a call that assigns, whose value `variable` may have just before `later`. */
Instruction definitionBefore(IRVariable variable, Moment later) {
  exists(Moment earlier | earlier = previous(variable, later) |
    result = earlier
    or
    not starts(variable, earlier) and result = definitionBefore(variable, earlier)
  )
}

/** Gets an assignment whose value `variable` may have when `closure` ends. */
Instruction lastAssignmentIn(IRFunction closure, IRVariable variable) {
  result = definitionBefore(variable, anExitOf(closure))
}

/** Holds if `read` can only give what a closure has assigned. */
predicate isAssignedByClosure(ReadInstruction read) {
  forex(Instruction definition | definition = definitionBefore(read.getVariable(), read) |
    alwaysAssigns(definition, read.getVariable())
  )
}

/** Gets where the function of `variable` makes `closure`, or one that it is in. */
private Instruction makingOf(IRFunction closure, IRVariable variable) {
  usesFromAfar(closure, variable) and result = closure.getClosure()
  or
  exists(IRFunction outer | outer = makingOf(closure, variable).getEnclosingFunction() |
    outer != variable.getEnclosingFunction() and result = outer.getClosure()
  )
}

/** Holds if `write` is replaced before the closure of `entry` is made, as the first value is in `x = f(x); later(() => x)`. */
private predicate isReplacedBefore(Instruction write, EntryInstruction entry) {
  exists(IRVariable variable, Instruction next |
    variable = entry.getVariable() and
    write = variable.getAWrite() and
    next = variable.getAWrite() and
    next != write
  |
    isAlwaysBefore(write, next) and
    isAlwaysBefore(next, makingOf(entry.getEnclosingFunction(), variable))
  )
}

/** Holds if `to` may get the value of `write` by way of a closure that may run at any time. */
predicate sharedVariableStep(Instruction write, Instruction to) {
  captureStep(write, to) and not isPassed(write.getVariable()) and not isReplacedBefore(write, to)
}
