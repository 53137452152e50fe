/**
 * @name Too few arguments for a format
 * @description A format reads one argument for each conversion.
 * @kind problem
 * @problem.severity error
 * @security-severity 5.0
 * @precision high
 * @id cpp/wrong-number-format-arguments
 * @tags security
 *       external/cwe/cwe-234
 *       external/cwe/cwe-685
 */

import cpp
import semmle.code.cpp.memory.Formats

from FormattingCall call
where call.isVariadic() and call.getNumberOfValues() < call.getNumberWanted()
select call.getAst(),
  "The format wants " + call.getNumberWanted() + " arguments, and is given " +
    call.getNumberOfValues() + "."
