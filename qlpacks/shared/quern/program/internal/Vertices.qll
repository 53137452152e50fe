/** The vertices of the flow graph: instructions, and the stops that data needs between them. */

private import quern.ir.IR
private import quern.ir.Instructions
private import Calls
private import Contents
private import Exceptions
private import memory.Transfers
private import memory.Captures
private import memory.Changes
private import memory.Objects
private import memory.Order
private import memory.Versions
private import memory.Writes

private newtype TStop =
  Added(Instruction place, Object object) { changes(place, object) } or
  Kept(Moment moment, Object object) { hasAdditionsBefore(object, moment) } or
  GivenBack(Object object) { isGivenBack(object) } or
  Shared(Object object) { affects(_, _, object) and isCapturedAs(object, _) } or
  Sieve(Instruction use) { isOverwrittenAt(use, _) or isCopiedWithout(use, _) } or
  SieveBetween(Instruction definition, Instruction use) { isOverwrittenBetween(definition, use, _) } or
  Passed(Instruction call, IRVariable variable) { passesVariable(call, variable, _) } or
  Assigned(Instruction call, IRVariable variable) { assignsVariable(call, variable, _) } or
  Thrown(Destination destination) { isReached(destination) } or
  Offered(Instruction place) { isOfferedTo(_, place) } or
  Unpacked(Instruction call, ContentSet content) { isUnpacked(call, _, content) }

private module Stops = QlBuiltins::NewEntity<TStop>;

class Vertex = AnyInstruction or Stops::EntityId;

/** Gets what `place` adds to `object`. */
Vertex added(Instruction place, Object object) { result = Stops::map(Added(place, object)) }

/** Gets what was added to `object` before `moment`, and is still there after it. */
Vertex kept(Moment moment, Object object) { result = Stops::map(Kept(moment, object)) }

/** Gets what has been added to `object` when its function ends. */
Vertex givenBack(Object object) { result = Stops::map(GivenBack(object)) }

/** Gets all that is ever added to `object`, for the closures that have it. */
Vertex shared(Object object) { result = Stops::map(Shared(object)) }

/** Gets the stop before `use` at which overwritten contents are taken out. */
Vertex sieve(Instruction use) { result = Stops::map(Sieve(use)) }

/** Gets the same for what `use` takes from `definition`, where it takes from others too. */
Vertex sieve(Instruction definition, Instruction use) {
  result = Stops::map(SieveBetween(definition, use))
}

/** Gets the value that `variable` has when `call` runs a closure that uses it. */
Vertex passed(Instruction call, IRVariable variable) { result = Stops::map(Passed(call, variable)) }

/** Gets what the closure that `call` runs has assigned to `variable`. */
Vertex assigned(Instruction call, IRVariable variable) {
  result = Stops::map(Assigned(call, variable))
}

/** Gets the exceptions that gather at `destination`. */
Vertex thrown(Destination destination) { result = Stops::map(Thrown(destination)) }

/** Gets the exceptions that get as far as `place`, a handler or the end of a `try`. */
Vertex offered(Instruction place) { result = Stops::map(Offered(place)) }

/** Gets the argument that `call` takes out of a list or dictionary which it spreads, as `content`. */
Vertex unpacked(Instruction call, ContentSet content) {
  result = Stops::map(Unpacked(call, content))
}

/** Gets where data goes that is on its way to `use`. */
bindingset[use]
Vertex entranceOf(Instruction use) {
  if exists(sieve(use)) then result = sieve(use) else result = use
}

/** Gets the instruction at which a path shows `stop`. It is in the same function. */
Instruction placeOf(Vertex stop) {
  stop = added(result, _)
  or
  stop = sieve(result)
  or
  stop = offered(result)
  or
  stop = sieve(_, result)
  or
  stop = passed(result, _)
  or
  stop = assigned(result, _)
  or
  stop = unpacked(result, _)
  or
  stop = thrown(result)
  or
  exists(Object object | result = object.getStart() |
    stop = kept(_, object) or stop = givenBack(object) or stop = shared(object)
  )
  or
  exists(Destination destination, IRFunction function |
    stop = thrown(destination) and
    (function = destination or function = destination.(IRBlock).getEnclosingFunction())
  |
    result = function.getEntryBlock().getInstruction(0)
  )
}
