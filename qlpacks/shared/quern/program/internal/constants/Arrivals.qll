/** Which operand of a phi comes along which edge. The tables list each operand once, without its edges. */

private import quern.ir.Instructions
private import quern.ir.IR

signature predicate isWantedSig(PhiInstruction phi);

module Arrivals<isWantedSig/1 isWanted> {
  private Instruction operandIn(PhiInstruction phi, IRBlock block) {
    isWanted(phi) and result = phi.getAnOperand() and block = result.getBlock()
  }

  /** Holds if the search up the dominators, from some edge into the block of `phi`, comes to `block`. */
  private predicate isSearched(PhiInstruction phi, IRBlock block) {
    isWanted(phi) and block = phi.getBlock().getAPredecessor()
    or
    exists(IRBlock lower |
      isSearched(phi, lower) and
      not exists(operandIn(phi, lower)) and
      block = lower.getImmediateDominator()
    )
  }

  private Instruction inForceAfter(PhiInstruction phi, IRBlock block) {
    result = operandIn(phi, block)
    or
    isSearched(phi, block) and
    not exists(operandIn(phi, block)) and
    result = inForceAfter(phi, block.getImmediateDominator())
  }

  /** Gets the operand that `phi` takes when control comes from `earlier`. */
  Instruction operandFrom(PhiInstruction phi, IRBlock earlier) {
    result = inForceAfter(phi, earlier) and earlier = phi.getBlock().getAPredecessor()
  }
}
