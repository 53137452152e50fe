/** Provides the values that are fixed when the program is written, also where a shared field holds them. */

private import quern.ir.Instructions
private import quern.ir.Values
private import Semantics

/** Gets what made `value`. A field that all code shares stands for what is assigned to it. */
bindingset[value]
Origin makerOf(Instruction value) {
  exists(Origin origin | origin = originOf(value) |
    if exists(contentsOf(origin)) then result = contentsOf(origin) else result = origin
  )
}

private Origin contentsOf(Origin load) {
  exists(Instruction stored | semantics().sharesField(stored, load) and result = originOf(stored))
}

/** Gets a text that `value` may be. */
bindingset[value]
string aFixedStringOf(Instruction value) { result = aStringOf(makerOf(value)) }

/** Holds if `value` can only be a literal. */
bindingset[value]
predicate isFixed(Instruction value) {
  forex(Origin maker | maker = makerOf(value) | maker instanceof ConstantInstruction)
}

/** Gets something that is put into `list`, when it is made or later. */
private Instruction anItemOf(Origin list) {
  list instanceof AllocateInstruction and result = list.getAnOperand()
  or
  hasTrait(list, "collects") and result = list.(CallInstruction).getAnArgument()
  or
  exists(CallInstruction call |
    call.getCalleeName().regexpMatch("(?i)add(All)?|append|push|extend") and
    list = makerOf(call.getReceiver()) and
    result = call.getAnArgument()
  )
}

private predicate holdsOnlyLiterals(Origin list) {
  (list instanceof AllocateInstruction or hasTrait(list, "collects")) and
  exists(anItemOf(list)) and
  forall(Origin item | item = makerOf(anItemOf(list)) |
    item instanceof ConstantInstruction or holdsOnlyLiterals(item)
  ) and
  not exists(CallInstruction call |
    semantics().calls(call, _, _) and list = originOf(call.getAnArgument())
  )
}

/** Holds if `value` can only be a collection of literals. */
bindingset[value]
predicate isFixedCollection(Instruction value) {
  forex(Origin maker | maker = makerOf(value) | holdsOnlyLiterals(maker))
}
