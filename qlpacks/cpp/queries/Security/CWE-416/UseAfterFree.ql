/**
 * @name Use of released memory
 * @description Released memory is soon given out again.
 * @kind problem
 * @problem.severity warning
 * @security-severity 9.3
 * @precision high
 * @id cpp/use-after-free
 * @tags security
 *       external/cwe/cwe-416
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Allocations
import semmle.code.cpp.memory.Released

from Instruction use, Instruction pointer, Instruction release
where
  takesReleased(use, pointer, release, _) and
  dereferences(use, pointer) and
  not releases(use, pointer)
select pointer.getAst(), "This memory may have been released $@.", release.getAst(), "here"
