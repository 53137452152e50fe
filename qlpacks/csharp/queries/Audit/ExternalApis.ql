/**
 * @name Untrusted data in a library
 * @description Lists the library functions that get untrusted data and have no summary.
 * @kind path-problem
 * @problem.severity recommendation
 * @id cs/audit/untrusted-data-to-external-api
 * @tags audit
 */

import csharp
import quern.security.Audit
import ExternalApis::Flow::PathGraph

from ExternalApis::Flow::PathNode source, ExternalApis::Flow::PathNode sink
where ExternalApis::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, ExternalApis::apiOf(sink.getNode()) + " gets $@.",
  source.getNode(), "untrusted data"
