/**
 * The edges that control never takes, and the code that is lost with them. This, `Propagation` and `Endings` are one
 * recursion: a constant cuts an edge, which makes a phi constant, or leaves a function without a way to return.
 */

private import quern.ir.Instructions
private import quern.ir.IR
private import Endings
private import Propagation

/** Holds if control does not go to `next`, even if it comes to `block`. */
predicate isCut(IRBlock block, IRBlock next) {
  exists(BranchInstruction branch | block = branch.getBlock() |
    next = block.getSuccessor(outcomeOf(branch.getOperand(0)).booleanNot())
  )
  or
  exists(Instruction call | neverReturns(call) and block = call.getBlock()) and
  next = block.getASuccessor() and
  not next = block.getExceptionalSuccessor()
}

/** Holds if `block` is `shut`, or lies behind it. */
private predicate liesBehind(IRBlock block, IRBlock shut) {
  isShut(shut) and block = shut
  or
  liesBehind(block.getImmediateDominator(), shut)
}

/**
 * Holds if no path from the dominator of `next` takes the edge from `block`. An edge is not closed just because all the
 * code around it is dead: each phi there would have all of its values at once, and their sums would be without number.
 */
predicate isClosed(IRBlock block, IRBlock next) {
  isCut(block, next)
  or
  exists(IRBlock shut |
    liesBehind(block, shut) and
    next = block.getASuccessor() and
    next.getImmediateDominator() != block and
    not shut.dominates(next)
  )
}

/** Holds if no path from the dominator of `block` leads to it. */
private predicate isShut(IRBlock block) {
  isClosed(_, block) and
  forall(IRBlock earlier | earlier = block.getAPredecessor() |
    isClosed(earlier, block) or block.dominates(earlier)
  )
}

/** Holds if no path from the start of its function leads to `block`. */
predicate isDeadBlock(IRBlock block) { liesBehind(block, _) }

/** Holds if no path from the start of its function leads to `instruction`. */
predicate isPassedOver(Instruction instruction) {
  isDeadBlock(instruction.getBlock())
  or
  exists(Instruction call |
    neverReturns(call) and
    instruction.getBlock() = call.getBlock() and
    instruction.getIndexInBlock() > call.getIndexInBlock()
  )
}
