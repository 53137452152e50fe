/** The steps that keep a value whole. Those through the objects that a function changes are in `memory/Steps`. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Semantics
private import Callables
private import Calls
private import Contents
private import Control
private import Exceptions
private import Summaries
private import Vertices
private import memory.Transfers
private import memory.Captures
private import memory.Steps
private import memory.Writes

private predicate isSpread(Instruction value, Instruction collection) {
  exists(int index |
    isLabelled(collection.(AllocateInstruction), index, _) and value = collection.getOperand(index)
  )
}

/** The steps of libraries, which may stay in their callable or leave it. */
private predicate libraryStep(Instruction a, Instruction b) {
  summaryValue(a, b) or passesInline(a, b) or any(AdditionalFlowStep step).step(a, b)
}

/** The steps within a callable, as queries see them: from one instruction straight to another. */
predicate localNodeStep(Instruction a, Instruction b) {
  liveCopyStep(a, b)
  or
  isSpread(a, b)
  or
  (libraryStep(a, b) or captureStep(a, b)) and inSameCallable(a, b)
}

bindingset[vertex]
Instruction nodeOf(Vertex vertex) { result = vertex or result = placeOf(vertex) }

predicate localStep(Vertex a, Vertex b) {
  exists(Instruction use |
    liveCopyStep(a, use) and not isAssignedByClosure(use)
    or
    isSpread(a, use)
    or
    libraryStep(a, use) and inSameCallable(a, use)
  |
    if exists(sieve(a, use)) then b = sieve(a, use) else b = entranceOf(use)
  )
  or
  a = sieve(b)
  or
  memoryStep(a, b)
  or
  sharingStep(a, b) and inSameCallable(nodeOf(a), nodeOf(b))
  or
  exists(Destination destination | b = thrown(destination) |
    exists(Instruction throw | a = exceptionsAt(throw) and rethrows(_, throw) |
      destination = destinationOf(throw)
    )
    or
    exists(IRFunction callback | leavesCallback(callback, destination) and a = thrown(callback))
  )
  or
  offerStep(a, b) and inSameCallable(nodeOf(a), nodeOf(b))
}

private predicate offerStep(Vertex a, Vertex b) {
  exists(Destination destination, Instruction place |
    isOfferedTo(destination, place) and a = thrown(destination) and b = offered(place)
  )
}

/** Gets the exceptions that `place`, a handler or a bare `throw`, has before it. */
private Vertex exceptionsAt(Instruction place) {
  result = offered(place)
  or
  not exists(offered(place)) and
  exists(Landing landing | result = thrown(landing) |
    catches(landing, place) or rethrows(landing, place)
  )
}

predicate jumpStep(Vertex a, Vertex b) {
  exists(Instruction use | b = entranceOf(use) |
    libraryStep(a, use) and not inSameCallable(a, use)
    or
    semantics().sharesField(a, use)
    or
    exists(StoreInstruction store | isSharedByInstances(store, use) and a = store.getValue()) and
    not isOverwrittenLoad(use)
  )
  or
  sharingStep(a, b) and not inSameCallable(nodeOf(a), nodeOf(b))
  or
  memoryJumpStep(a, b)
  or
  exists(IRFunction handler, Landing landing | leavesHandler(handler, landing) |
    a = thrown(handler) and b = thrown(landing)
  )
  or
  offerStep(a, b) and not inSameCallable(nodeOf(a), nodeOf(b))
}

predicate enterStep(Instruction call, Vertex argument, Vertex parameter) {
  entersAs(call, argument, parameter)
  or
  summaryEnter(call, argument, parameter)
  or
  memoryEnterStep(call, argument, parameter)
  or
  exists(ContentSet content |
    unpacks(call, _, content, parameter) and argument = unpacked(call, content)
  )
}

predicate returnStep(Instruction call, Vertex returned, Vertex out) {
  exists(IRFunction function | yieldsResultOf(call, function) and out = entranceOf(call) |
    returned = function.getAReturnedValue()
    or
    returned instanceof YieldInstruction and
    returned.(Instruction).getEnclosingFunction() = function
  )
  or
  exists(IRFunction function |
    semantics().constructs(call, function) and returned = function.getParameter(-1) and out = call
  )
  or
  exists(IRFunction function, Destination destination |
    isThrownThrough(call, function, destination) and
    returned = thrown(function) and
    out = thrown(destination)
  )
  or
  semantics().isAnsweredWith(call, returned) and out = entranceOf(call)
  or
  memoryReturnStep(call, returned, out)
  or
  summaryReturn(call, returned, out)
}

predicate storeStep(Vertex value, ContentSet content, Vertex container) {
  memoryStoreStep(value, content, container)
  or
  exists(Destination destination | isThrownTo(value, destination) |
    content = contentThrownAs(value) and container = thrown(destination)
  )
  or
  container instanceof YieldInstruction and
  value = container.(Instruction).getOperand(0) and
  content = ContentSet::anyElement()
  or
  exists(CallInstruction call, string key |
    packs(call, value, key, _) and content = elementOrAny(key) and container = call.getCallee()
  )
  or
  exists(CallInstruction call, ContentSet taken |
    repacks(call, _, taken, content, _) and
    value = unpacked(call, taken) and
    container = call.getCallee()
  )
}

predicate readStep(Vertex container, ContentSet content, Vertex value) {
  exists(Instruction access |
    takes(access) and
    container = access.getOperand(0) and
    content = contentOf(access) and
    value = entranceOf(access)
  )
  or
  exists(Instruction call |
    isUnpacked(call, container, content) and value = unpacked(call, content)
  )
  or
  modelledRead(container, content, value)
  or
  memoryReadStep(container, content, value)
  or
  container = exceptionsAt(value) and content = contentTakenBy(value)
}
