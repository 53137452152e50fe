/** The instructions that put something into an object, or take it away, whatever is known of the object. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Semantics
private import quern.program.internal.Contents
private import quern.program.internal.Summaries

private predicate assigns(
  Instruction store, Instruction value, ContentSet content, Instruction pointer
) {
  content = contentOf(store) and
  pointer = store.getOperand(0) and
  (
    value = store.(StoreInstruction).getValue()
    or
    store instanceof SetIndexInstruction and value = store.getOperand(2)
  )
}

private predicate stores(
  Instruction place, Instruction value, ContentSet content, Instruction pointer
) {
  (
    assigns(place, value, content, pointer) and not semantics().isComputed(place)
    or
    exists(ContentSet modelled |
      summaryStoreInto(place, value, modelled, pointer) and
      content = placeOfItem(place, value, modelled)
    )
    or
    any(AdditionalFlowStep step).storesInto(place, value, content, pointer)
  ) and
  not value instanceof ConstantInstruction and
  not value instanceof ClosureInstruction
}

/**
 * Holds if `place` helps to build the object that `pointer` has just made, as the entries of `{a: x, b: y}` do. No one
 * has seen the object yet, so there is no order to keep.
 */
bindingset[place, pointer]
predicate initialises(Instruction place, Instruction pointer) {
  pointer instanceof AllocateInstruction and not isNamed(pointer, "cell")
  or
  pointer instanceof CallInstruction and
  exists(Instruction user | pointer = user.getAnOperand() |
    user != place and not user = place.(CallInstruction).getCallee()
  )
}

/** Holds if `place` puts `value` as `content` into an object that is there already. */
predicate writes(Instruction place, Instruction value, ContentSet content, Instruction pointer) {
  stores(place, value, content, pointer) and not initialises(place, pointer)
}

/** Holds if `container` is made with `value` as `content`. */
predicate fills(Instruction value, ContentSet content, Instruction container) {
  exists(Instruction place |
    stores(place, value, content, container) and initialises(place, container)
  )
  or
  exists(int index |
    container instanceof AllocateInstruction and
    value = container.getOperand(index) and
    not value instanceof ConstantInstruction and
    not isLabelled(container, index, _)
  |
    if isLabelled(container, _, _)
    then content = placeOfItem(container, value, ContentSet::anyElement())
    else content = placeOfItem(container, value, elementOrAny(index.toString()))
  )
  or
  exists(ContentSet modelled |
    summaryStore(value, modelled, container) and content = placeOfItem(container, value, modelled)
  )
  or
  any(AdditionalFlowStep step).storeStep(value, content, container)
}

/** Holds if a model says that `value` is what `container` has as `content`. */
predicate modelledRead(Instruction container, ContentSet content, Instruction value) {
  exists(ContentSet modelled |
    summaryRead(container, modelled, value) and content = itemTakenBy(value, modelled)
  ) or
  any(AdditionalFlowStep step).readStep(container, content, value)
}

/** Holds if `place` adds all of `value` to what `pointer` points to. The kind is `value` or `taint`. */
predicate merges(Instruction place, Instruction value, Instruction pointer, string kind) {
  summaryMergeInto(place, value, pointer, kind)
  or
  any(AdditionalFlowStep step).changes(value, pointer) and
  kind = "value" and
  if pointer = value.getAnOperand() or pointer = value.(CallInstruction).getReceiver()
  then place = value
  else pointer = place.getAnOperand()
}

private predicate removes(Instruction place, Instruction pointer, ContentSet content) {
  exists(Instruction access |
    place.(OperatorInstruction).getName() = ["del", "delete"] and access = place.getOperand(0)
  |
    content = contentOf(access) and pointer = access.getOperand(0)
  )
  or
  exists(int key | actsOn(place, "replaces-entry", pointer, key) and content = entryOf(place, key))
}

/** Holds if nothing that `pointer` had as `content` is left after `place`. All elements go if the content is any. */
predicate replaces(Instruction place, Instruction pointer, ContentSet content) {
  (
    assigns(place, _, content, pointer) and not semantics().calls(place, _, _)
    or
    // To take an item out of a list moves the next into its place.
    removes(place, pointer, content) and not exists(content.getAStoreContent().asKey().toInt())
    or
    content = slotVacatedBy(place, pointer)
    or
    any(AdditionalFlowStep step).storesInto(place, _, content, pointer)
  ) and
  content != ContentSet::anyElement()
  or
  actsOn(place, "empties", pointer, _) and content = ContentSet::anyElement()
}

/** Holds if `call` does `trait` to its receiver, or to its first argument as `delete(map, key)` does. The `next` argument follows that. */
private predicate actsOn(CallInstruction call, string trait, Instruction pointer, int next) {
  trait = ["replaces-entry", "empties"] and
  (
    hasTrait(call, trait) and pointer = call.getReceiver() and next = 0
    or
    hasTrait(pointer, trait + "-of-argument") and pointer = call.getArgument(0) and next = 1
  )
}

/** Holds if `copy` has what it is made from, but for `content`, as `{...a, x: 1}` has. */
predicate isCopiedWithout(Instruction copy, ContentSet content) {
  exists(Instruction store, Instruction value |
    assigns(store, value, content, copy) and
    content != ContentSet::anyElement() and
    isLabelled(copy.(AllocateInstruction), _, "**")
  |
    forall(Instruction spread | spread = copy.getAnOperand() | isWrittenBefore(spread, value))
  )
  or
  any(AdditionalFlowStep step).copiesWithout(copy, content)
}
