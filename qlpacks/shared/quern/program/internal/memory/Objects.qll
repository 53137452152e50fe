/**
 * The objects that one function has in hand. Each is named after how the function came by it: as a parameter, from an
 * allocation or a call, from a captured variable, or out of another object. Two names may stand for one object.
 *
 * Most objects are never changed, and need no name.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Contents
private import Captures
private import Transfers
private import Writes

/** Holds if something may be put into `value`, here or in another function. If `inside`, it is put into a part of it. */
private predicate mayBeChanged(Instruction value, boolean inside) {
  inside = false and
  (
    writes(_, _, _, value)
    or
    exists(Instruction place | merges(place, _, value, _) or replaces(place, value, _) |
      not initialises(place, value)
    )
  )
  or
  exists(Instruction later | mayBeChanged(later, inside) |
    sameObjectStep(value, later) or
    gives(_, value, later) or
    isCaptured(value, later) or
    semantics().sharesField(value, later)
  )
  or
  inside = true and
  exists(Instruction part |
    mayBeChanged(part, _) and reads(part, value, _)
    or
    mayBeChanged(rootOf(part), _) and puts(_, part, _, value)
  )
  or
  // Which of the parts of the holder is changed is not known.
  exists(Instruction holder | mayBeChanged(rootOf(holder), true) and puts(_, value, _, holder)) and
  inside = [true, false]
}

/** Holds if a change may show in `value`: it is changed, is a part of what is, or meets such a value in a variable. */
private predicate isConcerned(Instruction value) {
  mayBeChanged(value, _)
  or
  exists(Instruction holder | exists(rootOf(holder)) and reads(value, holder, _))
  or
  exists(Instruction part | reads(rootOf(part), _, _) and puts(_, part, _, value))
  or
  exists(Instruction later | exists(rootOf(later)) and sameObjectStep(value, later))
}

private predicate isRoot(Instruction value) {
  isConcerned(value) and
  (
    makesCopy(value)
    or
    value instanceof EntryInstruction
    or
    // A closure may have put any other object in its variable.
    sharedVariableStep(_, value)
    or
    value instanceof Origin and
    not copyStep(_, value) and
    not isChained(value) and
    not value instanceof ConstantInstruction and
    not value instanceof ImportInstruction and
    not value instanceof ModuleInstruction and
    not value instanceof ClassInstruction
  )
}

/** Gets an instruction by which the function may have come by the object that `value` is. */
Instruction rootOf(Instruction value) {
  isRoot(value) and result = value
  or
  exists(Instruction earlier | result = rootOf(earlier) and sameObjectStep(earlier, value))
}

/** Holds if `value` is where one of several objects is taken, as in `a or b`. Whichever it is, its later uses have that one. */
private predicate isChoice(Instruction value) {
  exists(rootOf(value)) and
  (
    isRoot(value) and sameObjectStep(_, value)
    or
    strictcount(Instruction earlier | sameObjectStep(earlier, value)) > 1 and
    (
      strictcount(rootOf(value)) > 1
      or
      // After `last = None; for ...: item = []; ...; last = item`, `last` is the item of an earlier round.
      exists(Instruction earlier | sameObjectStep(earlier, value) and not exists(rootOf(earlier)))
    )
  )
}

/** Gets the root or the choice that `value` is certainly the same object as. */
private Instruction namerOf(Instruction value) {
  (isRoot(value) or isChoice(value)) and result = value
  or
  exists(Instruction earlier |
    result = namerOf(earlier) and sameObjectStep(earlier, value) and not isChoice(value)
  )
}

private predicate assignsIn(IRFunction function, ContentSet content) {
  exists(Instruction store |
    store instanceof StoreInstruction or store instanceof SetIndexInstruction
  |
    function = store.getEnclosingFunction() and
    content = contentOf(store) and
    not initialises(store, store.getOperand(0))
  )
}

/** Holds if `access` gives the same object each time that it is run on the one that `holder` names. */
private predicate isSteadyPart(Instruction access, Instruction holder, ContentSet content) {
  exists(Instruction container |
    isRoot(access) and onlyReads(access, container, content) and holder = namerOf(container)
  ) and
  content != ContentSet::anyElement() and
  not assignsIn(access.getEnclosingFunction(), content)
}

private newtype TObject =
  Made(Instruction root) { isRoot(root) and not isSteadyPart(root, _, _) } or
  Chosen(Instruction choice) { isChoice(choice) } or
  Part(Object holder, ContentSet content) {
    exists(Instruction namer | isSteadyPart(_, namer, content) and holder = namedBy(namer))
  }

/** Gets the object that the function came by at `root`. All the reads of `request.body` give one. */
Object objectFrom(Instruction root) {
  result = Made(root)
  or
  exists(Instruction holder, ContentSet content |
    isSteadyPart(root, holder, content) and result = Part(namedBy(holder), content)
  )
}

private Object namedBy(Instruction namer) {
  result = Chosen(namer) or result = objectFrom(namer) and not isChoice(namer)
}

/** An object, as one function knows it. */
class Object extends TObject {
  /** Gets the instruction from which on the name stands for it. Running that again, in a loop, gives another object. */
  Instruction getStart() {
    this = Made(result) or
    this = Chosen(result) or
    exists(Object holder | this = Part(holder, _) and result = holder.getStart())
  }

  /** Holds if it is read out of another, perhaps many times. */
  predicate isPart() { this = Part(_, _) }

  /** Holds if it is whichever of several that was taken at `choice`. */
  predicate isChosenAt(Instruction choice) { this = Chosen(choice) }

  /** Gets one of the objects that it may be, if it is a choice between several. */
  Object getAnAlternative() {
    exists(Instruction choice | this = Chosen(choice) and result = objectOf(choice))
  }

  string toString() { result = "object" }
}

/** Gets an object that `value` may be. It is no choice. */
pragma[inline]
Object objectOf(Instruction value) { result = objectFrom(rootOf(value)) }

/** Gets the object that `value` certainly is. It may be a choice. */
pragma[inline]
Object soleObjectOf(Instruction value) { result = namedBy(namerOf(value)) }

/** Holds if the function got `object` out of `holder`, as `content`. */
predicate isTakenFrom(Object object, Object holder, ContentSet content) {
  exists(Instruction value, Instruction container |
    object = objectFrom(value) and reads(value, container, content) and holder = objectOf(container)
  )
}

/** Holds if `place` puts `object` into `holder`, as `content`. */
predicate isPutInto(Instruction place, Object object, Object holder, ContentSet content) {
  exists(Instruction value, Instruction container |
    puts(place, value, content, container) and
    not isCopiedIn(value) and
    object = objectOf(value) and
    holder = objectOf(container)
  )
}

/** Holds if `entry`, in a closure, may be what its enclosing code knows as `object`. */
predicate isCapturedAs(Object object, Instruction entry) {
  exists(Instruction write | object = objectOf(write) and isCaptured(write, entry))
}
