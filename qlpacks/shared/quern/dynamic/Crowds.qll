/**
 * INTERNAL: Do not use. Thins out the places that seem to hold very many functions. The helpers that copy or cache
 * elements, such as `merge(first, second)`, mix all the collections of a program. So a function that was once in a table
 * turns up wherever any element does, and data would seem to flow into it from there.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Objects

private predicate holdsMany(Origin place) {
  strictcount(ClosureInstruction closure | holds(place, closure)) > 12
}

private predicate isCrowded(Origin place) {
  holdsMany(place) and
  place = originOf(any(CallInstruction call).getAnOperand()) and
  // A table that is read on the spot is as long as it was written.
  not isElementRead(place)
}

/** Holds if `closure` gets to `place` without ever being an element. */
private predicate comesStraight(ClosureInstruction closure, Origin place, boolean entered) {
  holds(any(Origin crowded | isCrowded(crowded)), closure) and place = closure and entered = false
  or
  exists(Origin earlier, boolean wasEntered |
    comesStraight(closure, earlier, wasEntered) and
    step(earlier, wasEntered, place, entered) and
    not isElementRead(place)
  )
}

private predicate straysTo(Origin place, ClosureInstruction closure) {
  isCrowded(place) and holds(place, closure) and not comesStraight(closure, place, _)
}

/** Holds if `value`, a callee or an argument, seems to be `function` only as one of a crowd that came through a collection. */
predicate isStray(Instruction value, IRFunction function) {
  value = any(CallInstruction call).getAnOperand() and
  straysTo(originOf(value), function.getClosure()) and
  not exists(Origin other | other = originOf(value) and holds(other, function.getClosure()) |
    not straysTo(other, function.getClosure())
  )
}
