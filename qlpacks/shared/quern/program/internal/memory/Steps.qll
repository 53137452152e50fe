/** The edges by which what is put into an object reaches its later uses, its holders, and other functions. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Callables
private import quern.program.internal.Contents
private import quern.program.internal.Vertices
private import Transfers
private import Captures
private import Changes
private import Objects
private import Order
private import Versions
private import Writes

/** Gets where `place` puts what it adds to the object that `pointer` is. */
bindingset[place, pointer]
private Vertex targetOf(Instruction place, Instruction pointer) {
  if initialises(place, pointer) then result = pointer else result = added(place, objectOf(pointer))
}

/** Gets a vertex with some of what has been added to `object`, as of just after `moment`. */
private Vertex versionAt(Moment moment, Object object) {
  result = kept(moment, object)
  or
  exists(Object changed | affects(moment, changed, object) and result = added(moment, changed))
}

/** Gets where `use`, a choice or the call of a closure, takes what it has from `definition`. */
bindingset[definition, use]
private Vertex takerOf(Instruction definition, Instruction use) {
  if use instanceof CallInstruction
  then result = passed(use, any(IRVariable variable | definition = definitionBefore(variable, use)))
  else result = use
}

/** Holds if `place` is in a loop over `items`, which is `object`. The loop comes to what is added there. */
bindingset[object, place]
private predicate isGoneThroughAround(Object object, Instruction items, Instruction place) {
  exists(IterateInstruction next |
    items = next.getOperand(0) and
    object = objectOf(items) and
    next.getBlock() != items.getBlock() and
    next.getBlock().dominates(place.getBlock())
  )
}

predicate memoryStep(Vertex a, Vertex b) {
  exists(Object object, Moment moment |
    a = versionAt(previous(object, moment), object) and b = kept(moment, object)
  )
  or
  exists(Object object, Instruction use | a = versionAt(momentSeenBy(object, use), object) |
    isSeenAt(object, use) and b = use
    or
    isLeftAt(object, use) and b = givenBack(object)
  )
  or
  exists(Object object, Instruction use, Instruction definition |
    isTakenAt(object, use, definition)
  |
    a = versionAt(previous(object, use), object) and b = takerOf(definition, use)
  )
  or
  exists(Instruction definition, Instruction use |
    a = sieve(definition, use) and b = takerOf(definition, use)
  )
  or
  exists(IRVariable variable, Instruction use, Instruction definition |
    definition = definitionBefore(variable, use)
  |
    exists(passed(use, variable)) and
    (
      a = assigned(definition, variable)
      or
      a = definition and definition instanceof WriteInstruction
    ) and
    if exists(sieve(definition, use)) then b = sieve(definition, use) else b = passed(use, variable)
    or
    a = assigned(definition, variable) and b = use.(ReadInstruction)
  )
  or
  exists(Instruction place, Object changed | a = added(place, changed) |
    changesRetained(place, changed, b)
    or
    changesOtherArgument(place, changed, b, any(ParameterInstruction parameter))
    or
    exists(EntryInstruction entry |
      changesOtherArgument(place, changed, _, entry) and b = passed(place, entry.getVariable())
    )
    or
    isPlainChange(a) and isGoneThroughAround(changed, b, place)
    or
    b = added(place, any(Object original | changesOriginal(place, changed, original)))
    or
    b = shared(any(Object object | affects(place, changed, object)))
  )
}

/** The steps that leave their function, and perhaps their callable. */
predicate sharingStep(Vertex a, Vertex b) {
  sharedVariableStep(a, b)
  or
  exists(Instruction place, Instruction pointer |
    merges(place, a, pointer, "value") and b = targetOf(place, pointer)
  )
  or
  exists(Object object | a = shared(object) and isCapturedAs(object, b))
  or
  exists(Object inner, Instruction place, Object object |
    changesFromAfar(inner, place, object) and a = givenBack(inner) and b = added(place, object)
  )
}

predicate memoryJumpStep(Vertex a, Vertex b) {
  exists(Instruction place, Object changed | a = added(place, changed) |
    exists(Instruction start, Object object |
      changesShared(place, changed, start, object) and b = added(start, object)
    )
    or
    exists(Instruction value, Instruction load | b = entranceOf(load) |
      semantics().sharesField(value, load) and affects(place, changed, objectOf(value))
      or
      isSharedByInstances(value, load) and changed = objectFrom(value)
    )
  )
}

predicate memoryEnterStep(Instruction call, Vertex argument, Instruction entry) {
  exists(IRVariable variable |
    passesVariable(call, variable, entry) and argument = passed(call, variable)
  )
}

predicate memoryReturnStep(Instruction call, Vertex returned, Vertex out) {
  exists(IRVariable variable, IRFunction closure | assignsVariable(call, variable, closure) |
    returned = lastAssignmentIn(closure, variable) and out = assigned(call, variable)
  )
  or
  exists(Object inner | returned = givenBack(inner) |
    exists(Object object | changesInCall(call, inner, object) and out = added(call, object))
    or
    exists(IRFunction function |
      semantics().constructs(call, function) and
      inner = objectFrom(function.getParameter(-1)) and
      out = call
    )
  )
}

predicate memoryStoreStep(Vertex value, ContentSet content, Vertex container) {
  fills(value, content, container)
  or
  exists(Instruction place, Instruction pointer |
    writes(place, value, content, pointer) and container = added(place, objectOf(pointer))
  )
  or
  exists(Instruction place, Object object, Object holder |
    changesHolder(place, object, content, holder) and
    value = added(place, object) and
    container = added(place, holder)
  )
}

predicate memoryReadStep(Vertex container, ContentSet content, Vertex value) {
  exists(Instruction place, Object holder, Object object |
    changesPart(place, holder, content, object) and
    container = added(place, holder) and
    value = added(place, object)
  )
}

predicate memoryTaintStep(Instruction value, Vertex target) {
  exists(Instruction place, Instruction pointer |
    merges(place, value, pointer, "taint") and target = targetOf(place, pointer)
  )
}

private predicate clearsSet(Vertex vertex, ContentSet set) {
  exists(Instruction definition, Instruction use |
    isOverwrittenBetween(definition, use, set) and vertex = sieve(definition, use)
  )
  or
  exists(Instruction place, Object object |
    overwrites(place, object, set) and vertex = kept(place, object)
  )
  or
  exists(Instruction use | vertex = sieve(use) |
    isOverwrittenAt(use, set) or isCopiedWithout(use, set)
  )
}

/** Overwriting one key leaves what was stored under a key that is not known. */
pragma[inline]
predicate clears(Vertex vertex, Content content) {
  exists(ContentSet set | clearsSet(vertex, set) |
    if set = ContentSet::anyElement()
    then content = set.getAReadContent()
    else content = set.getAStoreContent()
  )
}

/** Gets a stop that is shut wherever `node` is a barrier. */
Vertex stopBehind(Instruction node) {
  exists(Object object | isTestedAt(object, node) and result = kept(node, object))
}

/** Holds if the function of `load` has certainly assigned the field itself, since any other could. */
predicate isOverwrittenLoad(Instruction load) {
  isOverwrittenAt(load.getOperand(0), contentOf(load))
}

/** Holds if `stop` is what an instruction does to the very object that it is given, which a reader of a path wants to see. */
predicate isPlainChange(Vertex stop) {
  exists(Instruction place, Instruction pointer | stop = added(place, objectOf(pointer)) |
    writes(place, _, _, pointer) or merges(place, _, pointer, _)
  )
}
