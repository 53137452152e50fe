/** INTERNAL: Do not use. Gives one number to the instructions of a function that are sure to have the same value. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.program.Semantics
private import Values

private predicate hasEffect(IRFunction function) {
  exists(Instruction action | function = action.getEnclosingFunction() |
    exists(storedBy(action))
    or
    action.(OperatorInstruction).getName() = ["delete", "delete[]", "unknown"]
    or
    action instanceof AllocateInstruction
    or
    action instanceof CallInstruction and
    not isDeclaredPure(action) and
    (not exists(bodyOf(action)) or hasEffect(bodyOf(action)))
  )
}

private IRFunction bodyOf(CallInstruction call) {
  exists(@member target | isLinkedTo(call, target, _) and member_bodies(target, result))
}

private predicate isDeclaredPure(CallInstruction call) {
  memory_reads(call, _, _) or hasTrait(call, "pure")
}

/** Holds if `call` changes nothing, and so gives the same again. */
private predicate isPure(CallInstruction call) {
  isDeclaredPure(call) or forex(IRFunction body | body = bodyOf(call) | not hasEffect(body))
}

private @memory_state settled(@memory_state state) {
  if isPure(state)
  then exists(@memory_state earlier | memory_inputs(state, earlier) | result = settled(earlier))
  else result = state
}

private @memory_state stateOf(Instruction reader) {
  exists(@memory_state state |
    memory_reads(reader, state, _) or isPure(reader) and memory_inputs(reader, state)
  |
    result = settled(state)
  )
}

private Instruction sameAs(Instruction value) {
  result = [copiedBy(value), reloadedBy(value)] or result = onlySourceOf(value)
}

/** A test makes a new definition, and so a phi, though no value changes. */
private Instruction onlySourceOf(Instruction phi) {
  phi instanceof PhiInstruction and result = unique(Instruction source | source = aSourceOf(phi))
}

private Instruction aSourceOf(Instruction phi) {
  exists(Instruction part |
    part = aPartOf(phi) and
    not part instanceof PhiInstruction and
    not part instanceof RefineInstruction
  |
    result = part
  )
}

private Instruction aPartOf(Instruction phi) {
  phi instanceof PhiInstruction and result = phi.getAnOperand()
  or
  exists(Instruction part | part = aPartOf(phi) |
    part instanceof PhiInstruction and result = part.getAnOperand()
    or
    part instanceof RefineInstruction and result = part.getOperand(0)
  )
}

/** Gets a text for what `value` does, if it depends on nothing but that, its operands and any state that it reads. */
private string labelOf(Instruction value) {
  not exists(sameAs(value)) and
  not hasStaticType(value, any(@type type | modifiers(type, "volatile"))) and
  (
    result = value.(ConstantInstruction).getKind() + " " + value.(ConstantInstruction).getValue()
    or
    result = value.(OperatorInstruction).getName() and
    exists(value.getAnOperand()) and
    not result.matches("delete%")
    or
    exists(convertedBy(value)) and result = "convert"
    or
    shifts(value, _, result, _)
    or
    value instanceof IndexInstruction and result = "[]"
    or
    value instanceof LoadInstruction and
    (
      if memory_reads(value, _, _)
      then result = "." + value.(LoadInstruction).getName()
      else result = "&" + value.(LoadInstruction).getName()
    )
    or
    isPure(value) and result = "()"
  )
}

private string headOf(Instruction value) {
  result =
    labelOf(value) + concat(" " + typeOf(value).getIdentityString()) +
      concat(" " + targetOf(value).getIdentityString())
}

newtype TNumber =
  Unique(Instruction value) { not exists(sameAs(value)) and not exists(labelOf(value)) } or
  Head(IRFunction function, string head) {
    exists(Instruction value | head = headOf(value) and function = value.getEnclosingFunction())
  } or
  Reading(@memory_state state, string head) {
    exists(Instruction value | head = headOf(value) and state = stateOf(value))
  } or
  With(TNumber start, TNumber operand) { extendsBy(_, _, start, operand) }

private predicate extendsBy(Instruction value, int index, TNumber start, TNumber operand) {
  start = upTo(value, index) and operand = numberOf(value.getOperand(index))
}

private TNumber upTo(Instruction value, int operands) {
  operands = 0 and
  (
    result = Reading(stateOf(value), headOf(value))
    or
    not exists(stateOf(value)) and result = Head(value.getEnclosingFunction(), headOf(value))
  )
  or
  exists(TNumber start, TNumber operand | extendsBy(value, operands - 1, start, operand) |
    result = With(start, operand)
  )
}

TNumber numberOf(Instruction value) {
  result = Unique(value)
  or
  result = numberOf(sameAs(value))
  or
  exists(int operands | result = upTo(value, operands) and not exists(value.getOperand(operands)))
}
