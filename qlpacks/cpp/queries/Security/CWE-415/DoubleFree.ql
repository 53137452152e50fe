/**
 * @name Memory released twice
 * @description Releasing memory twice damages the records of the allocator.
 * @kind problem
 * @problem.severity warning
 * @security-severity 9.3
 * @precision high
 * @id cpp/double-free
 * @tags security
 *       external/cwe/cwe-415
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Allocations
import semmle.code.cpp.memory.Released

from Instruction again, Instruction pointer, Instruction release
where takesReleased(again, pointer, release, _) and releases(again, pointer)
select pointer.getAst(), "This memory may already have been released $@.", release.getAst(), "here"
