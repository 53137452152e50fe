/**
 * What changes an object, and where. A change to an object is also one to all that hold it, and shows under its other
 * names. After `a.inner = b; b.x = v`, the last store changes `b`, and changes `a` under `inner`.
 */

private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Callables
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.Control
private import Aliases
private import Objects
private import Writes

/** Holds if `place` adds something to `object`. */
predicate changes(Instruction place, Object object) {
  exists(Instruction pointer | object = objectOf(pointer) |
    writes(place, _, _, pointer)
    or
    merges(place, _, pointer, _) and not initialises(place, pointer)
  )
  or
  changesDeeply(place, object)
  or
  changesHolder(place, _, _, object)
}

/** Holds if `place` adds something to `object` at a depth that is not known here: another function does it. */
private predicate changesDeeply(Instruction place, Object object) {
  changesInCall(place, _, object) or
  changesFromAfar(_, place, object) or
  changesShared(_, _, place, object) or
  changesPart(place, _, _, object)
}

/** Holds if the function gives its caller, or the code around it, what it added to `object`. */
predicate isGivenBack(Object object) {
  affects(_, _, object) and
  not object.isPart() and
  (object.getStart() instanceof @ir_parameter or object.getStart() instanceof @ir_entry)
}

/** Holds if `call` changes `object`, which its callee knows as `inner`. */
predicate changesInCall(Instruction call, Object inner, Object object) {
  isGivenBack(inner) and
  (
    exists(Instruction argument |
      passes(call, argument, inner.getStart()) and object = objectOf(argument)
    )
    or
    isCapturedAs(object, inner.getStart()) and call = directCallOf(closureOver(object, inner))
  )
}

/** Gets the closure that has `inner` from the function of `object`, in which it is made. */
bindingset[object, inner]
private IRFunction closureOver(Object object, Object inner) {
  result = inner.getStart().getEnclosingFunction() and
  result.getClosure().getEnclosingFunction() = object.getStart().getEnclosingFunction()
}

/**
 * Holds if a closure that knows `object` as `inner` changes it, at some time from `place` on. That is from the start,
 * unless the closure is written where a library takes it.
 */
predicate changesFromAfar(Object inner, Instruction place, Object object) {
  isGivenBack(inner) and
  isCapturedAs(object, inner.getStart()) and
  not exists(directCallOf(closureOver(object, inner))) and
  if exists(inlineCallOf(closureOver(object, inner)))
  then place = inlineCallOf(closureOver(object, inner))
  else place = object.getStart()
}

/** Holds if `place` changes `taken`, which comes from a field that all code shares. So `object` is changed from its `start`. */
predicate changesShared(Instruction place, Object taken, Instruction start, Object object) {
  exists(Instruction value, Instruction load |
    changes(place, taken) and
    taken = objectFrom(load) and
    semantics().sharesField(value, load) and
    object = objectOf(value) and
    start = object.getStart()
  |
    not object.isPart() and (start instanceof @ir_allocate or start instanceof @ir_call)
  )
}

/** Holds if what `place` adds to `object` is added to `holder` too, under `content`. */
predicate changesHolder(Instruction place, Object object, ContentSet content, Object holder) {
  exists(Object name | affects(place, object, name) |
    name = object and isTakenFrom(object, holder, content)
    or
    exists(Instruction put | isPutInto(put, name, holder, content) and mayPrecede(put, place, name))
  )
}

/** Holds if what `place` adds to `holder` under `content` is added to `object`, which the function had taken out or put in. */
predicate changesPart(Instruction place, Object holder, ContentSet content, Object object) {
  isWatched(object) and
  exists(Object name | changesDeeply(place, holder) and affects(place, holder, name) |
    isTakenFrom(object, name, content) and
    (object.isPart() or mayPrecede(object.getStart(), place, object))
    or
    exists(Instruction put |
      isPutInto(put, object, name, content) and mayPrecede(put, place, object)
    )
  )
}

/** Holds if the function may look at `object` again by the same name, and not only by reading it out of its holder afresh. */
predicate isNamed(Object object) {
  object = objectOf(any(Instruction write | write instanceof @ir_write).getOperand(0))
  or
  object =
    objectFrom(any(Instruction start | start instanceof @ir_parameter or start instanceof @ir_entry))
  or
  exists(Instruction pointer |
    replaces(_, pointer, _) and object = objectOf(pointer) and object.isPart()
  )
  or
  exists(Instruction argument | returnsArgument(_, argument) and object = objectOf(argument))
}

private predicate isWatched(Object object) {
  isNamed(object)
  or
  exists(Object part | isWatched(part) and isTakenFrom(part, object, _))
}

/** Holds if `place` changes `object`, which may also be known as `name`. */
predicate affects(Instruction place, Object object, Object name) {
  changes(place, object) and (name = object or isAlsoKnownAs(object, name))
}

/** Two objects that are only put into the same holder, as two items into a list, are not one for that. */
private predicate isAlsoKnownAs(Object changed, Object name) {
  changes(_, changed) and
  isWatched(name) and
  name != changed and
  exists(Object holder, Object other, ContentSet content, ContentSet otherContent |
    isTakenFrom(changed, holder, content) and
    (other = holder or isAlsoKnownAs(holder, other)) and
    (isTakenFrom(name, other, otherContent) or isPutInto(_, name, other, otherContent))
    or
    isPutInto(_, changed, holder, content) and
    (other = holder or isAlsoKnownAs(holder, other)) and
    isTakenFrom(name, other, otherContent)
  |
    mayOverlap(content, otherContent)
  )
}

private predicate isAskedAbout(Instruction place, Object object) {
  affects(place, _, object) and (isPutInto(_, object, _, _) or exists(retainingCallOf(object, _)))
  or
  exists(Object holder, Object name |
    changesDeeply(place, holder) and affects(place, holder, name) and isWatched(object)
  |
    isTakenFrom(object, name, _) and not object.isPart() or isPutInto(_, object, name, _)
  )
}

/** Holds if control can get from the end of `block` to `place` without making `object` anew. */
private predicate leadsTo(IRBlock block, Instruction place, Object object) {
  isAskedAbout(place, object) and
  controlStep(block, place.getBlock()) and
  not isBefore(object.getStart(), place)
  or
  exists(IRBlock next |
    leadsTo(next, place, object) and
    next != object.getStart().getBlock() and
    controlStep(block, next)
  )
}

bindingset[a, b]
private predicate isBefore(Instruction a, Instruction b) {
  a.getBlock() = b.getBlock() and a.getIndexInBlock() <= b.getIndexInBlock()
}

bindingset[earlier, place, object]
private predicate mayPrecede(Instruction earlier, Instruction place, Object object) {
  isBefore(earlier, place) and earlier != place or leadsTo(earlier.getBlock(), place, object)
}

private Instruction retainingCallOf(Object object, Instruction argument) {
  isRetained(result, argument) and object = objectOf(argument)
}

/** Holds if `place` changes `object` after a callee got it as `argument`, and held on to it. */
predicate changesRetained(Instruction place, Object object, Instruction argument) {
  exists(Object name |
    affects(place, object, name) and mayPrecede(retainingCallOf(name, argument), place, name)
  )
}
