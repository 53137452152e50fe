/** Provides where values come from, as far as that can be seen without following a call. */

import IR

/** Holds if `to` has the value of `origin`, by way of a variable or a choice. */
predicate copyStep(Instruction origin, Instruction to) {
  (to instanceof @ir_read or to instanceof @ir_write or to instanceof @ir_refine) and
  origin = to.getOperand(0)
  or
  to instanceof @ir_phi and origin = to.getAnOperand()
  or
  // A labelled operand, such as the offset of a pointer, only qualifies the copy.
  exists(int index |
    to instanceof @ir_copy and origin = to.getOperand(index) and not ir_labels(to, index, _)
  )
  or
  // What a decorator gives stands in for what it was given.
  to.(CallInstruction).isDecoration() and origin = to.getOperand(1)
  or
  to.(OperatorInstruction).getName() = "super" and origin = to.getOperand(1)
}

/** Holds if another function can see, as `to`, what `write` assigns to a variable. */
predicate captureStep(Instruction write, Instruction to) {
  exists(IRVariable variable | write = variable.getAWrite() and to.getVariable() = variable |
    to instanceof @ir_entry and to.getEnclosingFunction() != variable.getEnclosingFunction()
  )
  or
  exists(IRVariable variable |
    write = writeFromAfar(variable) and
    to = variable.getARead() and
    to.getEnclosingFunction() = variable.getEnclosingFunction()
  )
}

private Instruction writeFromAfar(IRVariable variable) {
  result = variable.getAWrite() and result.getEnclosingFunction() != variable.getEnclosingFunction()
}

private class Maker =
  @ir_constant or @ir_parameter or @ir_load or @ir_index or @ir_iterate or @ir_allocate or
      @ir_closure or @ir_class or @ir_instance or @ir_module or @ir_import or @ir_call or
      @ir_operator or @ir_caught or @ir_yield;

/** An instruction that does not just pass on the value of another. */
class Origin extends Instruction, Maker { }

/** Gets an instruction that made the value of `value`, which may be itself. */
Origin originOf(Instruction value) {
  result = value
  or
  exists(Instruction earlier | result = originOf(earlier) |
    copyStep(earlier, value) and not value instanceof @ir_operator
    or
    captureStep(earlier, value)
  )
}

/** Gets a text that `value` may be. */
pragma[inline]
string aStringOf(Instruction value) {
  exists(ConstantInstruction constant |
    constant = originOf(value) and constant.getKind() = "string" and result = constant.getValue()
  )
}

/** Gets the text of a literal of any kind that `value` may be. */
pragma[inline]
string aConstantOf(Instruction value) { result = originOf(value).(ConstantInstruction).getValue() }

/** Holds if `value` can only be a literal. */
bindingset[value]
predicate isConstant(Instruction value) {
  forex(Origin origin | origin = originOf(value) | origin instanceof ConstantInstruction)
}

/** Gets the one literal that is the key of an element which `access` reads or assigns. */
string keyOf(Instruction access) {
  (access instanceof @ir_index or access instanceof @ir_setindex) and
  result = fixedKey(access.getOperand(1))
  or
  ir_names(access.(@ir_iterate), result)
}

/** Gets the text of `key`, if that is always one string, or one number that is not negative. */
bindingset[key]
string fixedKey(Instruction key) {
  exists(ConstantInstruction constant | constant = unique(Origin origin | origin = originOf(key)) |
    constant.getKind() = ["string", "number"] and result = constant.getValue()
  )
}

/** Gets what the object that `object` was made as holds as `name`, or under that key. */
bindingset[object]
Instruction optionOf(Instruction object, string name) { assignsTo(originOf(object), name, result) }

private predicate assignsTo(Origin object, string name, Instruction value) {
  exists(StoreInstruction store |
    object = originOf(store.getBase()) and name = store.getName() and value = store.getValue()
  )
  or
  exists(Instruction store |
    store instanceof @ir_setindex and
    object = originOf(store.getOperand(0)) and
    name = keyOf(store) and
    value = store.getOperand(2)
  )
}
