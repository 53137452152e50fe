/** The control flow that data can take: without what follows a call that never returns, or a test that is decided. */

private import quern.ir.Instructions
private import quern.ir.Values
private import constants.Arrivals
private import constants.Cuts

/** Holds if control can go from the end of `block` to `next`. */
predicate controlStep(IRBlock block, IRBlock next) {
  next = block.getASuccessor() and not isDeadEdge(block, next)
}

private predicate isDeadEdge(IRBlock block, IRBlock next) {
  isCut(block, next) or isDeadBlock(block) and next = block.getASuccessor()
}

/** As `copyStep`, along such control flow. */
predicate liveCopyStep(Instruction origin, Instruction to) {
  copyStep(origin, to) and not neverArrives(origin, to)
}

private predicate hasDeadEdge(PhiInstruction phi) { isDeadEdge(_, phi.getBlock()) }

private predicate neverArrives(Instruction operand, PhiInstruction phi) {
  hasDeadEdge(phi) and
  operand = phi.getAnOperand() and
  not exists(IRBlock earlier |
    operand = Arrivals<hasDeadEdge/1>::operandFrom(phi, earlier) and
    not isDeadEdge(earlier, phi.getBlock())
  )
}

private predicate losesEdges(IRFunction function) {
  isCut(any(IRBlock block | function = block.getEnclosingFunction()), _)
}

private predicate startsAnew(IRBlock entry) {
  entry = any(IRFunction function | losesEdges(function)).getEntryBlock()
}

private predicate remainingStep(IRBlock block, IRBlock next) {
  losesEdges(block.getEnclosingFunction()) and controlStep(block, next)
}

private predicate dominatesNow(IRBlock earlier, IRBlock block) =
  idominance(startsAnew/1, remainingStep/2)(_, earlier, block)

/** Gets the last block that every such path to `block` passes through. */
IRBlock dominator(IRBlock block) {
  dominatesNow(result, block)
  or
  result = block.getImmediateDominator() and not losesEdges(block.getEnclosingFunction())
}

/** Holds if no such path leads to `instruction`, or to where its function is made. */
predicate isDead(Instruction instruction) {
  isPassedOver(instruction)
  or
  exists(IRFunction function |
    isDead(function.getClosure()) and
    // A function in a `finally` is made once for each way out.
    forall(Instruction closure | closure = function.getClosure() | isDead(closure)) and
    function = instruction.getEnclosingFunction()
  )
}
