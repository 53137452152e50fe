/**
 * Where a thrown value goes: to the handlers around the place, or out of its function and on from each call of that. On
 * the way it is held under a content for its class, so that a handler can take some exceptions and leave the others.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Callables
private import Calls
private import Contents
private import ExceptionClasses
private import Rejections

/** A block that exceptions lead to. It tries the handlers of one `try`, or runs its `finally`. */
class Landing extends IRBlock {
  Landing() { this = any(IRBlock block).getExceptionalSuccessor() }
}

/** Gets the nearest landing that every path to `block` passes through. */
private Landing landingAbove(IRBlock block) {
  result = block
  or
  not block instanceof Landing and result = landingAbove(block.getImmediateDominator())
}

/** Where exceptions gather: a landing, the function that they leave, or a call that handles the rejection of a promise. */
class Destination = BlockOrFunctionOrCall;

/** Gets where an exception goes that `place` raises. What may raise inside a `try` ends its block. */
bindingset[place]
Destination destinationOf(Instruction place) {
  if isHandledBy(place, _)
  then isHandledBy(place, result)
  else
    if place = lastGuardedBy(_)
    then place = lastGuardedBy(result)
    else result = place.getEnclosingFunction()
  or
  result = awaitOf(place).getBlock().getExceptionalSuccessor()
}

/** The block before a `try` has an edge to its handlers too, so that they are never dead. It is not inside. */
private Instruction lastGuardedBy(Landing landing) {
  exists(IRBlock block |
    landing = block.getExceptionalSuccessor() and
    result = block.getInstruction(lengthOfGuarded(block) - 1) and
    not (block = landing.getImmediateDominator() and catches(landing, _))
  )
}

private int lengthOfGuarded(IRBlock block) {
  exists(block.getExceptionalSuccessor()) and result = count(block.getAnInstruction())
}

private predicate throws(Instruction throw, Instruction value) {
  (
    value = throw.(ThrowInstruction).getOperand(0)
    or
    // A library makes the exception, as `abort(404, text)` does. Its call stands for that.
    hasTrait(value, "thrown") and throw = value
    or
    isRejectedWith(throw, value)
    or
    // As in `require(test, message)`, or `orElseThrow(() -> new Missing(id))`.
    exists(Instruction argument |
      hasTrait(argument, "thrown-argument") and argument = throw.(CallInstruction).getAnArgument()
    |
      if argument instanceof ClosureInstruction
      then value = any(IRFunction supplier | supplier.getClosure() = argument).getAReturnedValue()
      else value = argument
    )
  ) and
  not value instanceof ConstantInstruction
}

/** Holds if `value` is thrown to `destination`. */
predicate isThrownTo(Instruction value, Destination destination) {
  exists(Instruction throw | throws(throw, value) and destination = destinationOf(throw))
}

/** Holds if the handlers after `landing` get their exception as `caught`. */
predicate catches(Landing landing, Instruction caught) {
  caught instanceof CaughtInstruction and landing = landingAbove(caught.getBlock())
}

/** Holds if `type`, after `landing`, names a class that all exceptions have. */
private predicate catchesEverything(Landing landing, Instruction type) {
  landing = landingAbove(type.getBlock()) and
  exists(string name | name = ["Exception", "BaseException", "Throwable"] |
    isDeclaredAs(type.(CaughtInstruction), ["", "java.lang.", "System."] + name)
    or
    isNamed(type.(LoadInstruction), name) and count(type.getBlock().getASuccessor()) > 1
  )
}

/** Gets the content under which `value` is thrown. */
ContentSet contentThrownAs(Instruction value) {
  throws(_, value) and
  if exists(any(ExceptionClasses classes).classOf(value))
  then result = thrownAs(any(ExceptionClasses classes).classOf(value))
  else result = thrownAs(unknownClass())
}

/** Holds if the call `recovery`, in a function that is deferred until `landing`, stops a panic and gives its value. */
predicate recovers(Landing landing, Instruction recovery) {
  hasTrait(recovery, "recovers") and
  exists(Instruction call |
    semantics().calls(call, recovery.getEnclosingFunction(), _) and
    landing = landingAbove(call.getBlock())
  )
}

/** Holds if a library calls a function of the program with what has gathered at `destination`, as its `parameter`. */
private predicate isGivenTo(Destination destination, Instruction parameter) {
  parameter = destination.(RejectionHandler).getAReason() or
  semantics().handlesExceptionsOf(destination, parameter)
}

/** Gets the contents of the exceptions that `taker`, a handler or a recovery, gets out of those that are offered to it. */
ContentSet contentTakenBy(Instruction taker) {
  (catches(_, taker) or recovers(_, taker) or isGivenTo(_, taker)) and
  exists(ExceptionClasses classes |
    if classes.isSelective(taker)
    then result = thrownAs([unknownClass(), any(string name | classes.takes(taker, name, _))])
    else result = ContentSet::anyProperty()
  )
}

/** Holds if `throw` sends on what has gathered at `landing`. It is written in a handler, or ends a `try` for what none took. */
predicate rethrows(Landing landing, ThrowInstruction throw) {
  not exists(throw.getOperand(0)) and
  landing = landingAbove(throw.getBlock()) and
  not recovers(landing, _) and
  not exists(Instruction type | catchesEverything(landing, type) and endsTryOf(type, throw))
}

bindingset[handler, throw]
private predicate endsTryOf(Instruction handler, ThrowInstruction throw) {
  throw.getAst() = handler.getAst().getParent+()
}

/** Holds if exceptions under `content` do not get to `later`, a handler or the end of a `try`, since a handler before it takes them. */
predicate isTakenBefore(Instruction later, ContentSet content) {
  exists(ExceptionClasses classes, Instruction earlier, string name |
    classes.takes(earlier, name, true) and content = thrownAs(name)
  |
    exists(Landing landing | catches(landing, earlier) |
      rethrows(landing, later) and endsTryOf(earlier, later)
      or
      catches(landing, later) and isWrittenBefore(earlier, later)
    )
    or
    classes.precedes(earlier, later)
  )
}

/** Holds if what has gathered at `destination` is offered to `place`, at a stop of its own. */
predicate isOfferedTo(Destination destination, Instruction place) {
  isReached(destination) and
  (
    recovers(destination, place)
    or
    isGivenTo(destination, place)
    or
    (catches(destination, place) or rethrows(destination, place)) and
    (isTakenBefore(place, _) or isGivenTo(_, place))
  )
}

/** Holds if what leaves the callback `function` goes to `destination`, by way of the library that it is written for. */
predicate leavesCallback(IRFunction function, Destination destination) {
  destination = destinationOf(inlineCallOf(function))
}

/** Holds if what leaves the handler `function` goes to `landing`, which guards the `next()` of some middleware. */
predicate leavesHandler(IRFunction function, Landing landing) {
  exists(Instruction next |
    semantics().runsBehind(next, function) and landing = destinationOf(next)
  )
}

private predicate isPassedOn(Destination earlier, Destination later) {
  exists(Instruction throw | rethrows(earlier, throw) and later = destinationOf(throw))
  or
  leavesCallback(earlier, later)
  or
  leavesHandler(earlier, later)
}

/** Holds if some value that is not a literal may gather at `destination`. */
predicate isReached(Destination destination) {
  isThrownTo(_, destination)
  or
  exists(Destination earlier | isReached(earlier) |
    isPassedOn(earlier, destination) or isThrownThrough(_, earlier, destination)
  )
}

/** Holds if what leaves `function` comes out of `call`, and goes to `destination`. */
predicate isThrownThrough(Instruction call, IRFunction function, Destination destination) {
  isReached(function) and
  yieldsResultOf(call, function) and
  destination = destinationOf(call)
}
