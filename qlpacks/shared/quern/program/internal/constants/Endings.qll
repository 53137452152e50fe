/** The calls that never return: those that a model says so of, and those of functions that have no way to. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Cuts
private import Rules

/** Holds if `call` throws, ends the program, or runs for ever. */
predicate neverReturns(CallInstruction call) { mayNeverReturn(call) and rules().waitsFor(call) }

pragma[noinline]
private predicate mayNeverReturn(CallInstruction call) {
  hasTrait(call, "never-returns")
  or
  isSurelyResolved(call) and
  forall(IRFunction function | rules().mayRun(call, function) | cannotReturn(function))
}

/** Few calls may run such a function, and only those are worth the question. */
pragma[noinline]
private predicate isSurelyResolved(CallInstruction call) {
  mayRunEndless(call) and rules().hasOnlyKnownTargets(call)
}

pragma[noinline]
private predicate mayRunEndless(CallInstruction call) {
  exists(IRFunction function | cannotReturn(function) and rules().mayRun(call, function))
}

private ReturnInstruction aReturnOf(IRFunction function) {
  function = result.getEnclosingFunction()
}

private predicate cannotReturn(IRFunction function) {
  (
    not exists(aReturnOf(function))
    or
    isPassedOver(aReturnOf(function)) and
    forall(Instruction exit | exit = aReturnOf(function) | isPassedOver(exit))
  ) and
  not isGenerator(function) and
  not recovers(function) and
  not isPlaceholder(function)
}

/** Calling a generator runs none of it. */
private predicate isGenerator(IRFunction function) {
  function = any(YieldInstruction yield).getEnclosingFunction() or
  syntax_flags(function.getAst(), "generator")
}

/** In Go, a function that panics returns all the same if something that it defers calls `recover`. */
private predicate recovers(IRFunction function) {
  exists(Instruction recovery, IRFunction deferred, Instruction use |
    hasTrait(recovery, "recovers") and
    deferred = recovery.getEnclosingFunction() and
    function = use.getEnclosingFunction()
  |
    use = deferred.getClosure() or rules().mayRun(use, deferred)
  )
}

/** Holds if `function` only stands in for code that may be out of sight, as `raise NotImplementedError` does. */
bindingset[function]
private predicate isPlaceholder(IRFunction function) {
  exists(Instruction part, string text |
    function = part.getEnclosingFunction() and (isNamed(part, text) or isDeclaredAs(part, text))
  |
    text.regexpMatch("(.*\\.)?(NotImplemented|UnsupportedOperation|(Platform)?NotSupported)(Error|Exception)?|TODO")
    or
    part instanceof ConstantInstruction and
    text.regexpMatch("(?is).*(implement|overrid|abstract|subclass|\\bstub\\b|\\btodo\\b).*")
  )
}
