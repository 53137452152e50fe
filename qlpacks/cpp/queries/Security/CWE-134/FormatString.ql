/**
 * @name Untrusted text as a format
 * @description A format decides how many arguments are read, and `%n` writes through one.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id cpp/tainted-format-string
 * @tags security
 *       external/cwe/cwe-134
 */

import cpp
import semmle.code.cpp.security.Injections
import FormatText::Flow::PathGraph

from FormatText::Flow::PathNode source, FormatText::Flow::PathNode sink
where FormatText::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This format is made from $@.", source.getNode(),
  "untrusted data"
