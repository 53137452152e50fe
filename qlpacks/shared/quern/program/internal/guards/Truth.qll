/** How the truth of one value follows from that of another. What is missing, empty or no error counts as false. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Control
private import Loops
private import Places

predicate comparesForEquality(
  OperatorInstruction test, Instruction a, Instruction b, boolean whenEqual
) {
  (
    test.getName() = ["==", "===", "is"] and whenEqual = true
    or
    test.getName() = ["!=", "!==", "is not"] and whenEqual = false
  ) and
  exists(int side | side = [0, 1] and a = test.getOperand(side) and b = test.getOperand(1 - side))
}

/** It is `npos` in C++. */
private predicate isMinusOne(Instruction value) {
  value.(ConstantInstruction).getValue() = ["-1", "18446744073709551615"]
  or
  value.(OperatorInstruction).getName() = "-" and
  value.getOperand(0).(ConstantInstruction).getValue() = "1" and
  not exists(value.getOperand(1))
}

/** Gets the `x` of `f(x)`, `x.f()` or `x.f`. */
bindingset[use]
private Instruction subjectOf(Instruction use) {
  if exists(use.(CallInstruction).getArgument(0))
  then result = use.(CallInstruction).getArgument(0)
  else result = [use.(CallInstruction).getReceiver(), use.(LoadInstruction).getBase()]
}

private Instruction measuredBy(Instruction length) {
  hasTrait(length, "length") and result = subjectOf(length)
}

/** Holds if `test` has `outcome` when `number` is negative. */
private predicate findsNegative(OperatorInstruction test, Instruction number, boolean outcome) {
  comparesForEquality(test, number, any(Instruction other | isMinusOne(other)), outcome)
  or
  number = test.getOperand(0) and
  (
    test.getName() = ">" and isMinusOne(test.getOperand(1)) and outcome = false
    or
    test.getOperand(1).(ConstantInstruction).getValue() = "0" and
    (test.getName() = ">=" and outcome = false or test.getName() = "<" and outcome = true)
  )
}

/** Holds if `number` is from a function that gives 0, or -1 for an error. */
bindingset[number]
private predicate isStatus(Instruction number) {
  exists(IRFunction function | semantics().calls(originOf(number), function, _) |
    aConstantOf(function.getAReturnedValue()) = "0" and
    isMinusOne(originOf(function.getAReturnedValue()))
  )
}

/**
 * Holds if `outer` has the outcome of `inner`, or if `flips` the other one. A position that was found counts as true, and
 * so does an error.
 */
predicate follows(Instruction outer, Instruction inner, boolean flips) {
  exists(string name |
    name = outer.(OperatorInstruction).getName() and inner = outer.getOperand(0)
  |
    name = ["not", "nullish"] and flips = true
    or
    name = ["~", "falsy"] and flips = false
    or
    name = ">" and
    outer.getOperand(1).(ConstantInstruction).getValue() = "0" and
    exists(measuredBy(inner)) and
    flips = false
  )
  or
  exists(boolean whenNegative | findsNegative(outer, inner, whenNegative) |
    if isStatus(inner) then flips = whenNegative.booleanNot() else flips = whenNegative
  )
  or
  exists(Instruction other, boolean whenEqual |
    comparesForEquality(outer, inner, other, whenEqual)
  |
    (
      hasTrait(other, "past-the-end")
      or
      other.(ConstantInstruction).getValue() = "0" and
      (inner instanceof CallInstruction or exists(measuredBy(inner))) and
      not hasTrait(inner, "position")
      or
      truthOf(other) = false and other.(ConstantInstruction).getKind() = ["boolean", "null"]
    ) and
    flips = whenEqual
    or
    other.(ConstantInstruction).getKind() = "boolean" and
    truthOf(other) = true and
    flips = whenEqual.booleanNot()
  )
  or
  inner = measuredBy(outer) and flips = false
  or
  hasTrait(outer, "tests-empty") and inner = subjectOf(outer) and flips = true
  or
  hasTrait(outer, "truth-of-argument") and
  inner = outer.(CallInstruction).getArgument(0) and
  flips = false
}

bindingset[value]
boolean truthOf(Instruction value) {
  exists(ConstantInstruction constant | constant = value |
    if constant.getKind() = "null" or constant.getValue() = ["", "0", "false"]
    then result = false
    else result = true
  )
  or
  value.(OperatorInstruction).getName() = "falsy" and result = false
  or
  result = true and
  (
    hasTrait(value, "makes-error")
    or
    value.(CallInstruction).isNew()
    or
    // A message, as in `return "unknown column " + name`.
    value.(OperatorInstruction).getName() = ["+", "concat"] and
    aStringOf(value.getAnOperand()) != ""
    or
    // A list that starts empty may stay so.
    value instanceof AllocateInstruction and not isNamed(value, ["list", "dict", "set", "tuple"])
  )
}

/** Holds if control comes to `start` only where the value from `root` has been found to have `truth`. */
private predicate decides(Instruction root, IRBlock start, boolean truth) {
  exists(BranchInstruction branch, boolean outcome |
    start = branch.getBlock().getSuccessor(outcome)
  |
    root = rootOf(branch.getOperand(0)) and truth = outcome
    or
    exists(Instruction inner, boolean flips | follows(branch.getOperand(0), inner, flips) |
      root = rootOf(inner) and truth = outcome.booleanXor(flips)
    )
  )
}

/** Gets the truth that `value` is known to have in `block`, as `err` is true in `if err != nil { return err }`. */
bindingset[value, block]
boolean truthIn(Instruction value, IRBlock block) {
  result = truthOf(makerOf(value)) and
  forall(Origin maker | maker = makerOf(value) | result = truthOf(maker))
  or
  decides(rootOf(value), dominator*(block), result)
}

/** Gets the definition that `phi` takes when control comes from `earlier`: the last of its operands on the way there. */
bindingset[phi, earlier]
Instruction incoming(PhiInstruction phi, IRBlock earlier) {
  result = phi.getAnOperand() and
  result.getBlock() = dominator*(earlier) and
  not exists(Instruction later |
    later = phi.getAnOperand() and
    later.getBlock() = dominator*(earlier) and
    result.getBlock() = dominator+(later.getBlock())
  )
}

/** Holds if `call` returns only where `test` has had `outcome`, as `require(test)` does. */
predicate asserts(CallInstruction call, Instruction test, boolean outcome) {
  test = call.getAnArgument() and
  (
    hasTrait(test, "asserted") and outcome = true
    or
    hasTrait(test, "denied") and outcome = false
  )
  or
  hasTrait(call, "fails-unless-true") and test = call and outcome = true
  or
  exists(ParameterInstruction condition, IRBlock start |
    decides(condition, start, outcome) and
    passes(call, test, condition) and
    forex(ReturnInstruction exit | exit = anExitOf(condition.getEnclosingFunction()) |
      start = dominator*(exit.getBlock())
    )
  )
}

ReturnInstruction anExitOf(IRFunction function) {
  result.getEnclosingFunction() = function and not isDead(result)
}

/** Gets what `exit` returns as `part`, which is a position among several results, or a field as in `{ ok: true }`. An empty part is all. */
Instruction answerOf(ReturnInstruction exit, string part) {
  part = "" and result = exit.getOperand(0)
  or
  exists(AllocateInstruction made | made = exit.getOperand(0) |
    exists(int position |
      result = made.getOperand(position) and position < 4 and part = position.toString()
    )
    or
    setsPart(_, made, part, result)
  )
}

/** Gets what stands for `part` of the result of `call`. */
bindingset[call]
Instruction resultOf(Instruction call, string part) {
  part = "" and result = call
  or
  call = originOf(result.getOperand(0)) and
  part = [keyOf(result), result.(LoadInstruction).getName()]
}

/** Holds if the truth of `value` may decide a branch, here or in a caller. */
predicate isAnswer(Instruction value) {
  value = any(BranchInstruction branch).getOperand(0)
  or
  value = [answerOf(_, _), comprehendedBy(_)]
  or
  asserts(_, value, _)
  or
  exists(Instruction later | isAnswer(later) |
    follows(later, value, _) or
    keeps(value, later) or
    value = later.(PhiInstruction).getAnOperand() or
    captureStep(value, later)
  )
}

/** Holds if `block` adds to `problems`, a collection that starts empty and is tested or returned. */
predicate notes(IRBlock block, Instruction problems) {
  exists(Instruction add, Instruction pointer |
    block = add.getBlock() and problems = rootOf(pointer)
  |
    pointer = add.(CallInstruction).getReceiver() and hasTrait(add, "adds-element")
    or
    pointer = add.(SetIndexInstruction).getOperand(0)
    or
    pointer = add.(StoreInstruction).getBase()
  ) and
  problems.getBlock() != block and
  (
    problems instanceof AllocateInstruction and not exists(problems.getAnOperand())
    or
    problems instanceof CallInstruction and problems.(CallInstruction).getNumArgument() = 0
  ) and
  problems = rootOf(any(ReadInstruction read | isAnswer(read)))
}

/** Holds if the test that ends `block` has a note in `problems` as one of its consequences. */
predicate mayLeadToNote(IRBlock block, Instruction problems) {
  exists(IRBlock later |
    notes(later, problems) or mayLeadToNote(later, problems) and not decidesWay(later)
  |
    controlStep(block, later)
  )
}

private predicate decidesWay(IRBlock block) { exists(block.getSuccessor(true)) }
