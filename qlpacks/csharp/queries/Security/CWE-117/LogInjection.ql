/**
 * @name Log injection
 * @description A line break in untrusted data starts a new line in a log.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision medium
 * @id cs/log-forging
 * @tags security
 *       external/cwe/cwe-117
 */

import csharp
import quern.security.LogInjection
import LogInjection::Flow::PathGraph

from LogInjection::Flow::PathNode source, LogInjection::Flow::PathNode sink
where LogInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This log entry is built from $@.", source.getNode(),
  "untrusted data"
