/** Connects expressions with the instructions that give their values. */

private import quern.ir.IR

/** Holds if `value` is that of `expression`, and `converted` is the same after its conversions. */
pragma[inline]
predicate hasResult(AstNode expression, Instruction value, Instruction converted) {
  ir_results(expression, value, converted)
}
