/** Where a thrown value goes: to the handlers around the place, or out of its function and on from each call of that. */

private import quern.ir.Values
private import quern.program.Semantics
private import Callables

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

/** Where exceptions gather: a landing, or the function that they leave. */
class Destination = @ir_block or @ir_function;

/** Gets where an exception goes that `place` raises. What may raise inside a `try` ends its block. */
bindingset[place]
Destination destinationOf(Instruction place) {
  if place = lastGuardedBy(_)
  then place = lastGuardedBy(result)
  else result = place.getEnclosingFunction()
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
  throw instanceof @ir_throw and
  value = throw.getOperand(0) and
  not value instanceof ConstantInstruction
}

/** Holds if `value` is thrown to `destination`. */
predicate isThrownTo(Instruction value, Destination destination) {
  exists(Instruction throw | throws(throw, value) and destination = destinationOf(throw))
}

/** Holds if the handlers after `landing` get their exception as `caught`. */
predicate catches(Landing landing, Instruction caught) {
  caught instanceof @ir_caught and landing = landingAbove(caught.getBlock())
}

/** Holds if `type`, after `landing`, names a class that all exceptions have. */
private predicate catchesEverything(Landing landing, Instruction type) {
  landing = landingAbove(type.getBlock()) and
  exists(string name | name = ["Exception", "BaseException", "Throwable"] |
    ir_declared_types(type.(@ir_caught), ["", "java.lang.", "System."] + name)
    or
    ir_names(type.(@ir_load), name) and count(type.getBlock().getASuccessor()) > 1
  )
}

/** Holds if what has gathered at `earlier` goes on to `later`, within a callable. */
predicate isPassedOn(Destination earlier, Destination later) {
  // A bare `throw` is written in a handler, or stands at the end of a `try` for what no handler took.
  exists(Instruction throw |
    throw instanceof @ir_throw and
    not exists(throw.getOperand(0)) and
    earlier = landingAbove(throw.getBlock()) and
    later = destinationOf(throw)
  |
    not exists(Instruction type |
      catchesEverything(earlier, type) and throw.getAst() = type.getAst().getParent+()
    )
  )
  or
  later = destinationOf(inlineCallOf(earlier))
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
  semantics().calls(call, function, _) and
  destination = destinationOf(call)
}
