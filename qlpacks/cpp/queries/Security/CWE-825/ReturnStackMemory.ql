/**
 * @name Address of a local is returned
 * @description The variables of a function end when it returns.
 * @kind problem
 * @problem.severity warning
 * @security-severity 9.3
 * @precision high
 * @id cpp/return-stack-allocated-memory
 * @tags security
 *       external/cwe/cwe-825
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Allocations
import quern.ir.Instructions

Instruction objectOf(Instruction pointer) {
  result = pointer and (isStackObject(pointer) or hasTrait(pointer, "stack-allocation"))
  or
  exists(Instruction inner | result = objectOf(inner) |
    inner = [copiedBy(pointer), convertedBy(pointer), reloadedBy(pointer)]
    or
    shifts(pointer, inner, _, _)
    or
    isAddress(pointer) and inner = pointer.getOperand(0)
    or
    pointer instanceof PhiInstruction and inner = pointer.getAnOperand()
  )
}

from ReturnStmt exit, Instruction leaving, Instruction object, Function function
where
  leaving instanceof ReturnInstruction and
  exit = leaving.getAst() and
  object = objectOf(leaving.getOperand(0)) and
  function = exit.getEnclosingFunction() and
  (
    function.getUnspecifiedType() instanceof PointerType or
    function.getUnspecifiedType() instanceof ReferenceType
  ) and
  object.getEnclosingFunction() = leaving.getEnclosingFunction() and
  // Such a function is after the address itself.
  not function.getName().regexpMatch("(?i).*(stack|_sp$).*")
select exit.getExpr(), "This returns the address of $@, which ends with the function.",
  object.getAst(), object.getAst().toString()
