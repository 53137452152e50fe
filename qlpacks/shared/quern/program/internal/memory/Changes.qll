/**
 * What changes an object, and where. A change to an object is also one to all that hold it, and shows under its other
 * names. After `a.inner = b; b.x = v`, the last store changes `b`, and changes `a` under `inner`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Callables
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.Control
private import Objects
private import Setters
private import Transfers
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
  or
  changesOriginal(place, _, object)
}

/** Holds if `place` adds something to `object` at a depth that is not known here: another function does it. */
private predicate changesDeeply(Instruction place, Object object) {
  changesInCall(place, _, object) or
  changesFromAfar(_, place, object) or
  changesShared(_, _, place, object) or
  changesPart(place, _, _, object) or
  exists(Object taken | changesDeeply(place, taken) and changesOriginal(place, taken, object))
}

/** Holds if `place` changes `object`, which may also be known as `name`. */
predicate affects(Instruction place, Object object, Object name) {
  changes(place, object) and
  exists(Object same | same = object or mayBeSame(object, same, "taken") |
    name = same or name.getAnAlternative() = same
  )
}

/** Holds if the function gives its caller, or the code around it, what it added to `object`. */
predicate isGivenBack(Object object) { affects(_, _, object) and comesFromOutside(object) }

private predicate comesFromOutside(Object object) {
  exists(Instruction start |
    start instanceof ParameterInstruction or start instanceof EntryInstruction
  |
    object = objectFrom(start)
  )
}

/** Holds if `call` changes `object`, which its callee knows as `inner`. */
predicate changesInCall(Instruction call, Object inner, Object object) {
  exists(Instruction argument |
    isGivenBack(inner) and gives(call, argument, inner.getStart()) and object = objectOf(argument)
  )
}

/**
 * Holds if a closure that knows `object` as `inner` changes it, at some time from `place` on. That is from the start,
 * unless the closure is written where a library takes it.
 */
predicate changesFromAfar(Object inner, Instruction place, Object object) {
  exists(Instruction entry |
    isGivenBack(inner) and entry = inner.getStart() and isCapturedAs(object, entry)
  |
    if
      inlineCallOf(entry.getEnclosingFunction()).getEnclosingFunction() =
        object.getStart().getEnclosingFunction()
    then place = inlineCallOf(entry.getEnclosingFunction())
    else place = object.getStart()
  )
}

/** Holds if `place` changes `taken`, which comes from a field that all code shares. So `object` is changed from its `start`. */
predicate changesShared(Instruction place, Object taken, Instruction start, Object object) {
  exists(Instruction value, Instruction load |
    changes(place, taken) and
    taken = objectFrom(load) and
    semantics().sharesField(value, load) and
    start = rootOf(value) and
    object = objectFrom(start)
  |
    start instanceof AllocateInstruction or start instanceof CallInstruction
  )
}

/** Holds if what `place` adds to `object` is added to `holder` too, under `content`. */
predicate changesHolder(Instruction place, Object object, ContentSet content, Object holder) {
  changes(place, object) and isTakenFrom(object, holder, content)
  or
  exists(Object name, Instruction put |
    affects(place, object, name) and
    isPutInto(put, name, holder, content) and
    mayPrecede(put, place, name)
  )
}

/** Holds if what `place` adds to `holder` under `content` is added to `object`, which the function had taken out or put in. */
predicate changesPart(Instruction place, Object holder, ContentSet content, Object object) {
  exists(Instruction since | isPartOfChanged(place, holder, content, object, since) |
    object.isPart() and since = object.getStart() or mayPrecede(since, place, object)
  )
}

/**
 * Holds if the function that acts at `place` changes an object that it finds as `content`. To assign `h.inner` is no change
 * to what was there before, but to assign `h.inner.x` is.
 */
private predicate reachesInto(Instruction place, ContentSet content) {
  exists(Object inner | isChangedBy(place, inner) and hasPartChanged(inner, content))
}

/** Holds if the function that acts at `place` changes what it knows as `inner`. */
private predicate isChangedBy(Instruction place, Object inner) {
  changesInCall(place, inner, _) or
  changesFromAfar(inner, place, _) or
  changesShared(_, inner, place, _)
}

private predicate hasPartChanged(Object inner, ContentSet content) {
  exists(Instruction there | affects(there, _, inner) and changesHolder(there, _, content, _))
}

/**
 * Holds if the function that acts at `place` hands the object on to one that reaches into it. Which part that is goes
 * unsaid: in a framework, each call would come to list hundreds.
 */
private predicate reachesFurther(Instruction place) {
  exists(Object inner | isChangedBy(place, inner) and isHandedOn(inner))
}

private predicate isHandedOn(Object inner) {
  exists(Instruction there, Object deeper |
    affects(there, _, inner) and isChangedBy(there, deeper)
  |
    hasPartChanged(deeper, _) or isHandedOn(deeper)
  )
}

private predicate keepsPart(Object holder, ContentSet content, Object part) {
  part.isPart() and
  part = soleObjectOf(any(WriteInstruction write)) and
  isOverwrittenPart(part) and
  isTakenFrom(part, holder, content)
}

/** Holds if `call` may do `there`, in its callee or deeper, to the holder of a part that is kept in a variable. */
private predicate actsOnHolder(Instruction call, Instruction there) {
  exists(Object holder | keepsPart(holder, _, _) and changesInCall(call, _, holder)) and
  there = call
  or
  exists(Instruction outer, Object inner |
    actsOnHolder(call, outer) and changesInCall(outer, inner, _) and affects(there, _, inner)
  )
}

/** Holds if a callee may put another object in the place of `part`. After `p = h.inner; reset(h)`, `p` is not `h.inner`. */
predicate mayBeDisplaced(Object part) {
  exists(Instruction call, Object holder, ContentSet content, Instruction there |
    keepsPart(holder, content, part) and
    changesInCall(call, _, holder) and
    actsOnHolder(call, there) and
    writes(there, _, content, _)
  )
}

private predicate isPartOfChanged(
  Instruction place, Object holder, ContentSet content, Object object, Instruction since
) {
  isWatched(object) and
  (
    isOverwrittenPart(object) or
    reachesFurther(place) or
    exists(ContentSet inner | reachesInto(place, inner) and mayOverlap(inner, content))
  ) and
  exists(Object name | changesDeeply(place, holder) and affects(place, holder, name) |
    isTakenFrom(object, name, content) and since = object.getStart()
    or
    isPutInto(since, object, name, content)
  )
}

/** Holds if `place` changes `taken`, which was read out of a holder into which the function had put `object`. */
predicate changesOriginal(Instruction place, Object taken, Object object) {
  changes(place, taken) and
  exists(Instruction put |
    mayBeSame(taken, object, "put") and
    isPutInto(put, object, _, _) and
    mayPrecede(put, place, object)
  )
}

/** Holds if the function may look at `object` again by the same name, and not only by reading it out of its holder afresh. */
predicate isNamed(Object object) {
  comesFromOutside(object)
  or
  exists(Instruction value | object = soleObjectOf(value) |
    value instanceof WriteInstruction or
    value instanceof PhiInstruction or
    isChained(value) or
    exists(Instruction choice |
      sameObjectStep(value, choice) and soleObjectOf(choice).isChosenAt(choice)
    )
  )
  or
  isOverwrittenPart(object)
}

/** Such a name stands for whatever is in its place, so it must hear of a callee that puts another object there. */
private predicate isOverwrittenPart(Object object) {
  exists(Instruction pointer | certainlyReplaces(_, pointer, _) and object = soleObjectOf(pointer)) and
  object.isPart()
  or
  exists(Object part | isOverwrittenPart(part) and isTakenFrom(part, object, _)) and object.isPart()
}

/** Holds if a change to `object` under another name may be missed, unless it is told to this one. */
private predicate isWatched(Object object) {
  isNamed(object)
  or
  exists(Object other | isWatched(other) |
    isTakenFrom(other, object, _) or object = other.getAnAlternative()
  )
  or
  // It is shared between two holders.
  isPutInto(_, object, _, _) and isTakenFrom(object, _, _)
  or
  exists(Object part |
    isPutInto(_, part, object, _) and isPutInto(_, object, _, _) and isWatched(part)
  )
}

/**
 * Holds if `changed` may be `name`, as both are in the same place of one holder. `name` was `taken` from there, or `put`
 * there. Two objects that are both put there, as two items into a list, are not one for that.
 */
private predicate mayBeSame(Object changed, Object name, string how) {
  changes(_, changed) and
  isWatched(name) and
  name != changed and
  exists(Object holder, Object other, ContentSet content, ContentSet otherContent |
    isTakenFrom(changed, holder, content) and
    (other = holder or mayBeSame(holder, other, _)) and
    (
      isTakenFrom(name, other, otherContent) and how = "taken"
      or
      isPutInto(_, name, other, otherContent) and how = "put"
    )
    or
    isPutInto(_, changed, holder, content) and
    (other = holder or mayBeSame(holder, other, _)) and
    isTakenFrom(name, other, otherContent) and
    how = "taken"
    or
    // It was put there under another name, as by `[h.inner, h.inner]`.
    exists(Object twin |
      mayBeSame(changed, twin, "taken") and
      isPutInto(_, twin, holder, content) and
      isTakenFrom(twin, _, _)
    ) and
    other = holder and
    isTakenFrom(name, other, otherContent) and
    how = "taken"
  |
    mayOverlap(content, otherContent)
  )
}

/** Holds if `place` changes `object` after a callee got it as `argument`, and held on to it. */
predicate changesRetained(Instruction place, Object object, Instruction argument) {
  exists(Object name |
    affects(place, object, name) and mayPrecede(retainingCallOf(name, argument), place, name)
  )
}

/** Holds if what the callee of `call` does to `input` shows in `object`. */
private predicate spreads(Instruction call, Input input, Object object) {
  changesInCall(call, objectFrom(input), object) and
  strictcount(Input each | gives(call, _, each)) > 1
  or
  exists(Object earlier | spreads(call, input, earlier) |
    changesHolder(call, earlier, _, object) or
    changesPart(call, earlier, _, object) or
    changesOriginal(call, earlier, object)
  )
}

/**
 * Holds if `call` changes `object` through one argument, and may see that through another, which it gets as `input`. So does
 * `copy(a, a)`, or `this.fill(this.items)`.
 */
predicate changesOtherArgument(Instruction call, Object object, Instruction argument, Input input) {
  exists(Input other | spreads(call, other, object) and other != input) and
  gives(call, argument, input) and
  affects(call, object, objectOf(argument))
}

private Instruction retainingCallOf(Object object, Instruction argument) {
  isRetained(result, argument) and object = objectOf(argument)
}

/** Holds if `earlier` may run before `place`, for one and the same `object`. */
bindingset[earlier, place, object]
private predicate mayPrecede(Instruction earlier, Instruction place, Object object) {
  isBefore(earlier, place) and earlier != place or leadsTo(earlier.getBlock(), place, object)
}

private predicate isAskedAbout(Instruction place, Object object) {
  affects(place, _, object) and (isPutInto(_, object, _, _) or exists(retainingCallOf(object, _)))
  or
  isPartOfChanged(place, _, _, object, _)
  or
  exists(Object taken | changes(place, taken) and mayBeSame(taken, object, "put"))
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
