/** The places after which a content is certainly gone: an assignment, or a call of a function that always makes one. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Contents
private import Objects
private import Transfers
private import Writes

/** Holds if nothing that `pointer` had as `content` is left after `place`. */
predicate certainlyReplaces(Instruction place, Instruction pointer, ContentSet content) {
  replaces(place, pointer, content) and not initialises(place, pointer)
  or
  exists(Input parameter |
    isSetter(parameter, content) and
    pointer = unique(Instruction argument | gives(place, argument, parameter)) and
    parameter.getEnclosingFunction() =
      unique(IRFunction function | semantics().calls(place, function, _))
  )
}

/** Holds if the function of `parameter` cannot return without replacing its `content`. */
private predicate isSetter(Input parameter, ContentSet content) {
  exists(Instruction place, Instruction pointer |
    certainlyReplaces(place, pointer, content) and
    soleObjectOf(pointer) = objectFrom(parameter)
  |
    forall(Instruction exit | exit = aReturnOf(parameter.getEnclosingFunction()) |
      place.getBlock().dominates(exit.getBlock())
    )
  )
}

Instruction aReturnOf(IRFunction function) {
  result instanceof ReturnInstruction and result.getEnclosingFunction() = function
}
