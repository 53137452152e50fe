/** INTERNAL: Do not use. Follows a pointer on from where it is released, within one function. */

private import cpp as Cpp
private import quern.ir.Instructions
private import quern.program.Semantics
private import semmle.code.cpp.internal.Values
private import Allocations
private import Formats

private newtype TPath =
  Root(Instruction value) {
    value = sourceOf(_) and not exists(stepOf(value)) and value.getEnclosingFunction() = aReleaser()
  } or
  Fixed(string text) {
    text =
      any(ConstantInstruction constant | constant.getEnclosingFunction() = aReleaser()).getValue()
  } or
  Part(TPath whole, string name, TPath key) { selects(_, whole, name, key) }

private IRFunction aReleaser() {
  exists(Instruction release | releases(release, _) and result = release.getEnclosingFunction())
}

private string stepOf(Instruction access) {
  isNamed(access.(LoadInstruction), result)
  or
  isNamed(access.(StoreInstruction), result)
  or
  (
    access instanceof IndexInstruction or
    access instanceof SetIndexInstruction or
    shifts(access, _, "+", _)
  ) and
  result = "[]"
  or
  access instanceof ConstantInstruction and result = ""
}

private predicate selects(Instruction access, TPath whole, string name, TPath key) {
  name = stepOf(access) and
  whole = pathOf(access.getOperand(0)) and
  if name = "[]" then key = pathOf(access.getOperand(1)) else key = whole
}

/** Gets how `value` is reached, as in `list->items[i]`. */
private TPath pathOf(Instruction value) {
  exists(Instruction source | source = madeBy(value) |
    result = Root(source)
    or
    result = Fixed(source.(ConstantInstruction).getValue())
    or
    exists(TPath whole, string name, TPath key | selects(source, whole, name, key) |
      result = Part(whole, name, key)
    )
  )
}

private Instruction madeBy(Instruction value) {
  value.getEnclosingFunction() = aReleaser() and
  if strictcount(makerOf(value)) = 1 then result = makerOf(value) else result = sourceOf(value)
}

private TPath aPartOf(TPath path) {
  result = path or
  exists(TPath part | path = Part(part, _, _) or path = Part(_, _, part) | result = aPartOf(part))
}

/** Holds if, after `step`, the path that was released may lead somewhere else. */
private predicate renews(Instruction step, Instruction release) {
  exists(Instruction pointer, TPath part |
    releases(release, pointer) and
    part = aPartOf(pathOf(pointer)) and
    step.getEnclosingFunction() = release.getEnclosingFunction()
  |
    part = Root(step)
    or
    exists(storedBy(step)) and part = Part(_, stepOf(step), _)
    or
    exists(TPath whole | part = Part(whole, _, _) and step != release and not releases(step, _) |
      whole = pathOf([step.(CallInstruction).getAnArgument(), step.(CallInstruction).getReceiver()]) and
      not whole = Fixed(_)
      or
      whole = Fixed(_) and exists(bodyOf(step))
      or
      part = pathOf(step.(CallInstruction).getAnArgument()) and
      isAddress(sourceOf(step.(CallInstruction).getAnArgument()))
    )
  )
}

private predicate follows(Instruction step, Instruction release) {
  releases(release, _) and step = release.getASuccessor()
  or
  exists(Instruction earlier |
    follows(earlier, release) and
    not renews(earlier, release) and
    earlier != release and
    not neverReturns(earlier)
  |
    step = earlier.getASuccessor()
  )
}

private IRBlock onlySuccessorOf(IRBlock block) {
  result = unique(IRBlock next | next = block.getASuccessor())
}

/** A use that depends on a test of its own is left out, since that test may well be about the release. */
bindingset[release, step]
private predicate isTied(Instruction release, Instruction step) {
  release.getBlock().dominates(step.getBlock()) and
  (release.getBlock() = step.getBlock() implies release.getIndexInBlock() < step.getIndexInBlock())
  or
  step.getBlock() = onlySuccessorOf+(release.getBlock()) and
  not step.getBlock().dominates(release.getBlock())
}

/** Holds for `old = a->b; a->b = c; free(old)`, after which `a->b` is not what was released. */
private predicate wasReplaced(Instruction release) {
  exists(Instruction released, Instruction store |
    releases(release, released) and
    renews(store, release) and
    exists(storedBy(store)) and
    isTied(madeBy(released), store) and
    isTied(store, release)
  )
}

/** Holds if `step` is given, as `pointer`, what `release` has released. */
predicate takesReleased(
  Instruction step, Instruction pointer, Instruction release, Instruction released
) {
  follows(step, release) and
  releases(release, released) and
  pointer = step.getAnOperand() and
  isTied(release, step) and
  pathOf([pointer, any(Instruction base | shifts(sourceOf(pointer), base, _, _))]) =
    pathOf(released) and
  not pathOf(released) = Fixed(_) and
  (wasReplaced(release) implies sourceOf(pointer) = sourceOf(released))
}

/** Holds if `step` reads or writes what `pointer` points to. */
predicate dereferences(Instruction step, Instruction pointer) {
  pointer = step.getOperand(0) and
  (
    memory_places(step, _, _, _) or
    step = any(CallInstruction call | exists(targetOf(call))).getCallee()
  )
  or
  pointer = argumentWith(step, ["buffer", "text-buffer", "terminated", "format", "appended"])
  or
  pointer = step.(FormattingCall).getAStringArgument()
  or
  pointer = argumentWith(step, "reallocation")
  or
  exists(Instruction inner, Instruction given |
    dereferences(inner, given) and
    sourceOf(given) = parameterFor(step, pointer) and
    alwaysRuns(inner)
  )
}
