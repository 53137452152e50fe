/** INTERNAL: Do not use. Finds the subtractions whose operands are known to be in order. */

private import quern.program.Semantics
private import semmle.code.cpp.internal.Numbering
private import semmle.code.cpp.internal.Values
private import Intervals

private predicate subtracts(OperatorInstruction difference, TNumber greater, TNumber lesser) {
  difference.getName() = "-" and
  greater = numberOf(difference.getOperand(0)) and
  lesser = numberOf(difference.getOperand(1))
}

predicate orders(IRBlock block, TNumber greater, string relation, TNumber lesser) {
  exists(Instruction test, boolean outcome, Instruction a, Instruction b |
    decides(test, outcome, block) and compares(test, outcome, a, relation, b)
  |
    relation = [">", ">=", "=="] and greater = numberOf(a) and lesser = numberOf(b)
  )
}

/** Holds if `difference` is at least `least`, which is 0 or 1. */
predicate isOrderedDifference(Instruction difference, int least) {
  exists(TNumber greater, TNumber lesser | subtracts(difference, greater, lesser) |
    exists(IRBlock block, string relation |
      orders(block, greater, relation, lesser) and block.dominates(difference.getBlock())
    |
      if relation = ">" then least = 1 else least = 0
    )
    or
    least = 0 and
    exists(CallInstruction call |
      hasTrait(call, "minimum") and
      lesser = numberOf(call) and
      greater = numberOf(call.getAnArgument())
      or
      hasTrait(call, "maximum") and
      greater = numberOf(call) and
      lesser = numberOf(call.getAnArgument())
    )
  )
}

Big leastDifference(Instruction difference) {
  result = max(int least | isOrderedDifference(difference, least)).toBigInt()
}
