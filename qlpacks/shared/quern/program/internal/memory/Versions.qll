/**
 * The order of what happens to an object. What it held when its function came by it follows the variables, like any
 * value. What is added later goes from moment to moment, and from there to each use. So a store is seen after it and not
 * before. An overwrite stops both: what was added, at its moment, and what was there from the start, at each later use.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.Exceptions
private import Transfers
private import Captures
private import Changes
private import Objects
private import Order
private import Setters
private import Writes

/** Holds if code elsewhere may change `object` at any time, so that no overwrite can be relied on. */
private predicate isOpen(Object object) {
  changesFromAfar(_, _, object)
  or
  changesShared(_, _, _, object)
  or
  mayBeDisplaced(object)
  or
  exists(Object outer, Object other |
    isCapturedAs(outer, object.getStart()) and changesFromAfar(other, _, outer)
  |
    other.getStart().getEnclosingFunction() != object.getStart().getEnclosingFunction()
  )
  or
  exists(Object holder | isOpen(holder) and isTakenFrom(object, holder, _))
  or
  isOpen(object.getAnAlternative())
}

private predicate overwritesAny(Instruction place, Object object, ContentSet content) {
  exists(Instruction pointer |
    certainlyReplaces(place, pointer, content) and object = soleObjectOf(pointer)
  ) and
  isNamed(object) and
  not isOpen(object)
}

/** Each overwritten content is followed through all the moments of its object. Past this many, as in generated code, none is. */
predicate hasTooManyOverwrites(Object object) {
  strictcount(ContentSet content | overwritesAny(_, object, content)) > 200
}

/** Holds if nothing that `object` had as `content` is left after `place`. */
predicate overwrites(Instruction place, Object object, ContentSet content) {
  overwritesAny(place, object, content) and not hasTooManyOverwrites(object)
}

/** Holds if something is added to `object` where the function can see it again. */
predicate grows(Object object) { affects(_, _, object) and isNamed(object) }

private predicate starts(Object object, Instruction place) {
  (grows(object) or overwrites(_, object, _)) and place = object.getStart()
}

/** A test is a moment too: if it shows the object to be safe, what was added before stops there. */
predicate isTestedAt(Object object, Instruction refine) {
  refine instanceof RefineInstruction and
  grows(object) and
  object = soleObjectOf(refine)
}

private predicate defines(Object object, Instruction place) {
  affects(place, _, object) and isNamed(object)
  or
  overwrites(place, object, _)
  or
  isTestedAt(object, place)
}

bindingset[value]
private predicate isOnlyAssignedTo(Instruction value) {
  forex(Instruction user, int index | value = user.getOperand(index) |
    index = 0 and
    (user instanceof StoreInstruction or user instanceof SetIndexInstruction) and
    not semantics().calls(user, _, _)
  )
}

/** Holds if `use` gives `object` as it is at that time. */
predicate isSeenAt(Object object, Instruction use) {
  starts(object, _) and
  (
    object = soleObjectOf(use) and
    not object.isChosenAt(use) and
    (use instanceof ReadInstruction or object.isPart() and object = objectFrom(use)) and
    not isOnlyAssignedTo(use)
    or
    exists(Instruction argument |
      returnsArgument(use, argument) and object = soleObjectOf(argument)
    )
  )
}

/** Holds if `use`, which is a choice or the call of a closure, takes a variable that has `object` from `definition`. */
predicate isTakenAt(Object object, Instruction use, Instruction definition) {
  starts(object, _) and
  object = soleObjectOf(definition) and
  (
    (use instanceof PhiInstruction or use instanceof ReadInstruction) and
    sameObjectStep(definition, use) and
    soleObjectOf(use).isChosenAt(use)
    or
    exists(IRVariable variable |
      passesVariable(use, variable, _) and definition = definitionBefore(variable, use)
    )
  )
}

/** Holds if the function may end at `exit`, with `object` as it is then. */
predicate isLeftAt(Object object, Instruction exit) {
  isGivenBack(object) and
  exists(IRFunction function | function = object.getStart().getEnclosingFunction() |
    exit = aReturnOf(function) or exit = aThrowOutOf(function)
  )
}

private Instruction aThrowOutOf(IRFunction function) {
  result instanceof ThrowInstruction and function = destinationOf(result)
  or
  isThrownThrough(result, _, function)
}

private predicate uses(Object object, Instruction place) {
  isSeenAt(object, place) or isTakenAt(object, place, _) or isLeftAt(object, place)
}

/** Gets the moment of `object` just before `later`. */
predicate previous = MakeOrder<Object>::Order<starts/2, defines/2, uses/2>::previous/2;

/** Gets the moment whose version of `object` a use has. What a call gives back, or throws, comes after its own changes. */
Moment momentSeenBy(Object object, Instruction use) {
  (isSeenAt(object, use) or isLeftAt(object, use)) and
  if defines(object, use) then result = use else result = previous(object, use)
}

/** Holds if something that was added to `object` may have lasted until `moment`. */
predicate hasAdditionsBefore(Object object, Moment moment) {
  exists(Moment earlier | earlier = previous(object, moment) |
    affects(earlier, _, object) or hasAdditionsBefore(object, earlier)
  ) and
  (defines(object, moment) or moment instanceof IRBlock)
}

/** Holds if what `object` had as `content` from the start may still be there after `moment`. */
private predicate survives(Object object, ContentSet content, Moment moment) {
  overwrites(_, object, content) and moment = object.getStart()
  or
  survives(object, content, previous(object, moment)) and
  (defines(object, moment) or moment instanceof IRBlock) and
  not overwrites(moment, object, content)
}

bindingset[object, moment]
private predicate isGoneAfter(Object object, Moment moment, ContentSet content) {
  overwrites(_, object, content) and not survives(object, content, moment)
}

/** Holds if what the object of `use` had as `content` from the start is gone by then. */
predicate isOverwrittenAt(Instruction use, ContentSet content) {
  exists(Object object | isSeenAt(object, use) and object = soleObjectOf(use) |
    isGoneAfter(object, momentSeenBy(object, use), content) and isAskedFor(use, content)
  )
}

/** As `isOverwrittenAt`, for the object that `use` takes from `definition`. */
predicate isOverwrittenBetween(Instruction definition, Instruction use, ContentSet content) {
  exists(Object object |
    isTakenAt(object, use, definition) and isGoneAfter(object, previous(object, use), content)
  )
}

/** A use that only loads one field has no need to know of the others. */
bindingset[use, content]
private predicate isAskedFor(Instruction use, ContentSet content) {
  exists(Instruction user | use = user.getAnOperand() |
    not (user instanceof LoadInstruction and takes(user)) or
    content = contentOf(user) or
    semantics().calls(user, _, _)
  )
}

private predicate analysisLimit(Instruction place, string message, boolean drops) {
  exists(Object object | hasTooManyOverwrites(object) and place = object.getStart()) and
  message = "this object has over 200 fields assigned, so their old values were taken to stay" and
  drops = false
}
