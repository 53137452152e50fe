/**
 * @name Call of gets
 * @description `gets` is not told the size of its buffer.
 * @kind problem
 * @problem.severity error
 * @security-severity 10.0
 * @precision very-high
 * @id cpp/dangerous-function-overflow
 * @tags security
 *       external/cwe/cwe-242
 *       external/cwe/cwe-676
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics

from CallInstruction call
where hasTrait(call, "always-overflows") and call.getNumArgument() = 1
select call.getAst(), "Nothing limits how much " + call.getCalleeName() + " writes."
