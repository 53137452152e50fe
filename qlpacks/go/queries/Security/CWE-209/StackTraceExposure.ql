/**
 * @name Stack trace in a response
 * @description A stack trace shows the paths, libraries and often the data of a server.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 5.4
 * @precision high
 * @id go/stack-trace-exposure
 * @tags security
 *       external/cwe/cwe-209
 *       external/cwe/cwe-497
 */

import go
import quern.security.StackTraceExposure
import StackTraceExposure::Flow::PathGraph

from StackTraceExposure::Flow::PathNode source, StackTraceExposure::Flow::PathNode sink
where StackTraceExposure::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This response shows $@.", source.getNode(),
  "details of an exception"
