/** INTERNAL: Do not use. What the analyses of C and C++ ask of an instruction. */

import quern.ir.Values
private import quern.ir.Instructions
private import quern.ir.Links
private import quern.linked.Semantics
private import quern.program.Semantics
private import cpp as Cpp
private import semmle.code.cpp.ir.internal.Results

Cpp::Type typeOf(Instruction value) {
  exists(Cpp::Type type | hasStaticType(value, type) | result = type.getUnspecifiedType())
}

Cpp::Declaration targetOf(Instruction use) { refersToMember(use, result) }

/** Gets the value of `expr`, before any conversion that is not written. */
Instruction valueOf(Cpp::Expr expr) { hasResult(expr, result, _) }

Instruction convertedValueOf(Cpp::Expr expr) { hasResult(expr, _, result) }

/** Gets the operand that `value` is no more than another name for. */
Instruction copiedBy(Instruction value) {
  (
    value instanceof ReadInstruction or
    value instanceof WriteInstruction or
    value instanceof RefineInstruction
  ) and
  result = value.getOperand(0)
}

Instruction convertedBy(Instruction value) {
  isNamed(value.(CopyInstruction), "(convert)") and result = value.getOperand(0)
}

/** Gets what `value` is, behind variables and conversions. */
Instruction sourceOf(Instruction value) {
  result = sourceOf([copiedBy(value), convertedBy(value)])
  or
  not exists([copiedBy(value), convertedBy(value)]) and result = value
}

/** Holds if `pointer` is `base` moved by `distance` elements. The operator is `+` or `-`. */
predicate shifts(Instruction pointer, Instruction base, string operator, Instruction distance) {
  isNamed(pointer.(CopyInstruction), "(offset)") and
  isLabelled(pointer, 1, operator) and
  base = pointer.getOperand(0) and
  distance = pointer.getOperand(1)
}

Instruction storedBy(Instruction write) {
  result = write.(StoreInstruction).getValue()
  or
  write instanceof SetIndexInstruction and result = write.getOperand(2)
}

/** Gets what was assigned to the very bits that `load` reads, with the same type. */
Instruction reloadedBy(Instruction load) {
  exists(Instruction write | memory_reads(load, write, "exact") and typeOf(write) = typeOf(load) |
    result = storedBy(write)
  ) and
  not targetOf(load) instanceof Cpp::BitField and
  not any(Cpp::Type type | hasStaticType(load, type)).isVolatile()
}

/** Holds if `load` gives the address of a field or a global, and reads nothing. */
predicate isAddress(LoadInstruction load) {
  exists(targetOf(load)) and not memory_places(load, _, _, _)
}

predicate isGlobal(Instruction access) { isTagged(access, "implicit") and exists(targetOf(access)) }

predicate isStackObject(Instruction object) { isNamed(object.(AllocateInstruction), "variable") }

int constantOf(Instruction value) {
  exists(ConstantInstruction constant |
    constant = sourceOf(value) and constant.getKind() = "number"
  |
    result = constant.getValue().toInt()
  )
}

/** Holds if control goes to `block` when `test` has `outcome`. Nothing else leads there. */
predicate decides(Instruction test, boolean outcome, IRBlock block) {
  exists(Instruction branch | branch instanceof BranchInstruction and test = branch.getOperand(0) |
    block = branch.getBlock().getSuccessor(outcome)
  )
}

/** Gets the operator that holds when `operator` does not. */
string negated(string operator) {
  exists(string pair |
    pair = ["< >=", "> <=", "== !="] and operator = pair.splitAt(" ") and result = pair.splitAt(" ")
  |
    result != operator
  )
}

/** Holds if `a relation b` when `test` has `outcome`. It is given both ways round. */
predicate compares(
  OperatorInstruction test, boolean outcome, Instruction a, string relation, Instruction b
) {
  exists(string held |
    outcome = true and held = test.getName() and exists(negated(held))
    or
    outcome = false and held = negated(test.getName())
  |
    a = test.getOperand(0) and b = test.getOperand(1) and relation = held
    or
    a = test.getOperand(1) and
    b = test.getOperand(0) and
    relation = held.replaceAll("<", "@").replaceAll(">", "<").replaceAll("@", ">")
  )
}

/** Gets the argument of `call` that a model gives `trait`. */
Instruction argumentWith(CallInstruction call, string trait) {
  hasTrait(result, trait) and result = call.getAnArgument()
}
