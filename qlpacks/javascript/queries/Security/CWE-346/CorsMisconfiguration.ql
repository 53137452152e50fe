/**
 * @name Any origin may use credentials
 * @description A response that allows credentials, and names whichever origin asked, can be read by
 *              any site as the user.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id js/cors-misconfiguration-for-credentials
 * @tags security
 *       external/cwe/cwe-346
 *       external/cwe/cwe-639
 *       external/cwe/cwe-942
 */

import javascript
import semmle.javascript.security.CorsMisconfiguration
import CorsMisconfiguration::Flow::PathGraph

from CorsMisconfiguration::Flow::PathNode source, CorsMisconfiguration::Flow::PathNode sink
where CorsMisconfiguration::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "Credentials are allowed for an origin from $@.",
  source.getNode(), "untrusted data"
