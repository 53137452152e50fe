/**
 * @name Variable read before it has a value
 * @description A local variable starts with whatever was on the stack.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.8
 * @precision medium
 * @id cpp/uninitialized-local
 * @tags security
 *       external/cwe/cwe-665
 *       external/cwe/cwe-457
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import quern.ir.Instructions

/** Gets the variable that `definition` leaves without a value on every path, or on one that no later test can rule out. */
LocalVariable unsetIn(Instruction definition) {
  definition.(OperatorInstruction).getName() = "uninitialized" and
  result.getDefinition() = definition.getAst()
  or
  result = unsetIn(copiedBy(definition)) and not definition instanceof ReadInstruction
  or
  definition instanceof PhiInstruction and
  result = unsetIn(definition.getAnOperand()) and
  not isLoopHead(definition.getBlock()) and
  not isAfterLoop(definition)
}

predicate isLoopHead(IRBlock block) { block.dominates(block.getAPredecessor()) }

/** A loop that sets a variable is taken to run. */
predicate isAfterLoop(Instruction phi) {
  phi instanceof PhiInstruction and
  isLoopHead(phi.getAnOperand().(PhiInstruction).(Instruction).getBlock())
}

IRBlock onlySuccessorOf(IRBlock block) {
  result = unique(IRBlock next | next = block.getASuccessor())
}

from VariableAccess access, Instruction read, LocalVariable variable
where
  read = valueOf(access) and
  read instanceof ReadInstruction and
  variable = unsetIn(read.getOperand(0)) and
  variable = access.getTarget() and
  (
    forex(Origin origin | origin = originOf(read) |
      origin.(OperatorInstruction).getName() = "uninitialized"
    ) or
    read.getBlock() = onlySuccessorOf*(sourceOf(read).getBlock())
  ) and
  not access.getParent().(Cast).getUnspecifiedType() instanceof VoidType and
  not access.getParent() instanceof ExprStmt and
  not any(Call call | call.getTarget().isStatic()).getQualifier() = access and
  not access.isInMacroExpansion() and
  not variable.getUnspecifiedType() instanceof UnknownType and
  not variable.getUnspecifiedType() instanceof TemplateParameter and
  not any(AsmStmt assembly).getEnclosingFunction() = variable.getFunction()
select access, "$@ may have no value here.", variable, variable.getName()
