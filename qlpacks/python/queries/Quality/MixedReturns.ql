/**
 * @name Value returned on only some paths
 * @description A function that returns a value on some paths gives `None` on those that run off its
 *              end.
 * @kind problem
 * @problem.severity recommendation
 * @precision high
 * @id py/mixed-returns
 * @tags reliability
 */

import python
import quern.ir.IR
import quern.ir.Instructions

/** A call that ends the program is no way to return. */
predicate exits(IRBlock block) {
  block.getAnInstruction().(CallInstruction).getCalleeName() = ["exit", "_exit", "abort", "fail"]
}

predicate runsOn(IRBlock block) {
  not exits(block) and
  (block = any(IRFunction function).getEntryBlock() or runsOn(block.getAPredecessor()))
}

from Function function, Instruction exit
where
  exit instanceof ReturnInstruction and
  exit.getEnclosingFunction().getAst() = function and
  not exists(exit.getAnOperand()) and
  runsOn(exit.getBlock()) and
  exists(Return other |
    scopeOf(other) = function and other.getValue() = any(Expr value | not value instanceof None)
  )
select function, "This function returns a value on some paths, and nothing on others."
