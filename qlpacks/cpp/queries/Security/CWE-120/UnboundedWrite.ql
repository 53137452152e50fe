/**
 * @name Untrusted text copied without a limit
 * @description `strcpy`, `strcat` and `%s` copy until they meet a zero.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision medium
 * @id cpp/unbounded-write
 * @tags security
 *       external/cwe/cwe-120
 *       external/cwe/cwe-787
 *       external/cwe/cwe-805
 */

import cpp
import semmle.code.cpp.security.Injections
import UnboundedWrite::Flow::PathGraph

from UnboundedWrite::Flow::PathNode source, UnboundedWrite::Flow::PathNode sink
where UnboundedWrite::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This copy has no limit, and takes $@.", source.getNode(),
  "untrusted data"
