/** Provides the checks that the syntax and the IR of every database must pass. */

private import IR

private predicate isAvailable(Instruction operand, Instruction user) {
  user.getAnOperand() = operand and
  (
    operand.getBlock() = user.getBlock() and operand.getIndexInBlock() < user.getIndexInBlock()
    or
    user.getBlock().getImmediateDominator+() = operand.getBlock()
  )
}

private string faultOfInstruction(Instruction instruction) {
  not instruction instanceof @ir_phi and
  exists(Instruction operand |
    operand = instruction.getAnOperand() and not isAvailable(operand, instruction)
  ) and
  result = "an operand does not dominate its use"
  or
  instruction instanceof @ir_read and
  not instruction.getOperand(0).getVariable() = instruction.getVariable() and
  result = "a read has no definition"
  or
  instruction instanceof @ir_phi and
  not exists(instruction.getAnOperand()) and
  result = "a phi has no operand"
  or
  instruction instanceof @ir_call and
  not exists(instruction.getOperand(0)) and
  result = "a call has no callee"
  or
  instruction instanceof @ir_closure and
  not instruction = any(IRFunction function).getClosure() and
  result = "a closure has no function"
}

private string faultOfBlock(IRBlock block) {
  block.getASuccessor().getEnclosingFunction() != block.getEnclosingFunction() and
  result = "control leaves its function"
  or
  not block = any(IRFunction function).getEntryBlock() and
  not exists(block.getImmediateDominator()) and
  result = "a block has no dominator"
  or
  not exists(block.getASuccessor()) and
  not block.getAnInstruction() instanceof @ir_return and
  not block.getAnInstruction() instanceof @ir_throw and
  result = "a block leads nowhere"
}

/** Holds if something is wrong at `node`. */
query predicate inconsistent(AstNode node, string fault) {
  not exists(node.getLocation().getFile()) and fault = "a node has no location"
  or
  exists(AstNode parent | parent = node.getParent() and node.getFile() != parent.getFile()) and
  fault = "a node is in another file than its parent"
  or
  exists(Instruction instruction |
    node = instruction.getAst() and fault = faultOfInstruction(instruction)
  )
  or
  exists(IRBlock block |
    node = block.getEnclosingFunction().getAst() and fault = faultOfBlock(block)
  )
}
