/** INTERNAL: Do not use. What makes memory and what releases it. A family is `malloc`, `new` or `new[]`. */

private import cpp as Cpp
private import quern.ir.Instructions
private import quern.ir.Links
private import quern.program.Semantics
private import semmle.code.cpp.internal.Values

IRFunction bodyOf(CallInstruction call) {
  result =
    unique(IRFunction body |
      exists(@member target | isLinkedTo(call, target, _) and member_bodies(target, body))
    )
}

/** Gets what a pointer was made by. A `new` is a copy of its object, which `originOf` looks through. */
Instruction makerOf(Instruction pointer) {
  exists(Instruction source | source = sourceOf(pointer) |
    if source instanceof PhiInstruction
    then result = makerOf(source.getAnOperand())
    else result = source
  )
}

predicate allocates(Instruction allocation, string family) {
  hasTrait(allocation, "allocation") and family = "malloc"
  or
  isNamed(allocation.(CopyInstruction), family) and
  family = ["new", "new[]"] and
  not isLabelled(allocation, _, "placement")
  or
  exists(IRFunction wrapper |
    wrapper = bodyOf(allocation) and
    not hasTrait(allocation, "allocation") and
    not isOperator(wrapper)
  |
    allocates(makerOf(wrapper.getAReturnedValue()), family)
  )
}

private predicate isOperator(IRFunction function) {
  function.getName().regexpMatch("operator ?(new|delete).*")
}

private predicate releasesItself(Instruction release, Instruction pointer, string family) {
  pointer = argumentWith(release, "deallocation") and family = "malloc"
  or
  pointer = release.getOperand(0) and
  family = release.(OperatorInstruction).getName().regexpReplaceAll("^delete", "new") and
  family = ["new", "new[]"]
}

/** Holds if `release` may release `pointer`, itself or in the function that it calls. */
predicate mayRelease(Instruction release, Instruction pointer, string family) {
  releasesItself(release, pointer, family)
  or
  pointer = argumentWith(release, "reallocation") and family = "malloc"
  or
  exists(Instruction inner |
    mayRelease(_, inner, family) and sourceOf(inner) = parameterFor(release, pointer)
  )
}

ParameterInstruction parameterFor(CallInstruction call, Instruction argument) {
  exists(int position |
    argument = call.getArgument(position) and result = bodyOf(call).getParameter(position)
  ) and
  not isOperator(bodyOf(call)) and
  not hasTrait(argument, "deallocation")
}

/** Holds if `release` is sure to release `pointer`. */
predicate releases(Instruction release, Instruction pointer) {
  releasesItself(release, pointer, _)
  or
  exists(Instruction inner, Instruction given |
    releases(inner, given) and
    sourceOf(given) = parameterFor(release, pointer) and
    alwaysRuns(inner)
  )
}

/** Holds if its function cannot return without running `step`. */
bindingset[step]
predicate alwaysRuns(Instruction step) {
  forall(IRBlock exit | exit = anExitOf(step.getEnclosingFunction()) |
    step.getBlock().dominates(exit)
  )
}

predicate neverReturns(CallInstruction call) {
  exists(IRFunction body | body = bodyOf(call) | not exists(anExitOf(body)))
}

/** Gets the size that `allocation` is asked for, or a factor of it. */
Instruction aSizeOf(Instruction allocation) {
  result = allocation.(CallInstruction).getAnArgument() and sinkNode(result, "allocation-size")
  or
  exists(int index |
    isLabelled(allocation, index, "extent") and result = allocation.getOperand(index)
  )
  or
  sourceOf(aSizeOf(makerOf(bodyOf(allocation).getAReturnedValue()))) =
    parameterFor(allocation, result)
}

/** Holds if `size` is a parameter that is passed on to an allocator. The calls of the wrapper are the ones to look at. */
predicate isPassedOn(Instruction size) {
  exists(CallInstruction outer | size = aSizeOf(makerOf(bodyOf(outer).getAReturnedValue())) |
    sourceOf(size) = parameterFor(outer, _)
  )
}

private IRBlock anExitOf(IRFunction function) {
  result.getEnclosingFunction() = function and
  result.getAnInstruction() instanceof ReturnInstruction
}
