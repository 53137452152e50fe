/**
 * @name Memory released by the wrong function
 * @description What `new` makes must go to `delete`, and what `malloc` makes to `free`.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id cpp/new-free-mismatch
 * @tags security
 *       external/cwe/cwe-401
 *       external/cwe/cwe-762
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Allocations

/** A field or a global is followed only if all that is put there is of one family. */
Instruction anAllocationOf(Instruction pointer, string family) {
  result = makerOf(pointer) and allocates(result, family)
  or
  exists(Variable variable | variable = targetOf(makerOf(pointer).(LoadInstruction)) |
    result = allocationFor(variable, family) and
    strictcount(string each | exists(allocationFor(variable, each))) = 1
  )
}

Instruction allocationFor(Variable variable, string family) {
  exists(StoreInstruction store |
    variable = targetOf(store) and result = makerOf(store.getValue())
  |
    allocates(result, family)
  )
}

from Instruction release, Instruction pointer, string released, Instruction allocation, string made
where
  mayRelease(release, pointer, released) and
  allocation = anAllocationOf(pointer, made) and
  (made = "malloc" and released != "malloc" or made != "malloc" and released = "malloc") and
  not mayRelease(release, pointer, made) and
  not exists(anAllocationOf(pointer, released))
select release.getAst(), "This does not match the $@ that made the memory.", allocation.getAst(),
  made
