/**
 * @name Limit larger than its buffer
 * @description A function that writes text stops at the limit it is given.
 * @kind problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id cpp/badly-bounded-write
 * @tags security
 *       external/cwe/cwe-120
 *       external/cwe/cwe-787
 *       external/cwe/cwe-805
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Buffers

from CallInstruction call, Instruction buffer, int limit, int offset, int size
where
  touches(call, buffer, "text-buffer", limit) and
  pointsInto(buffer, _, offset, size) and
  limit > size - offset and
  size > 0
select call.getAst(),
  "This call may write " + limit + " bytes, and its buffer has " + (size - offset) + "."
