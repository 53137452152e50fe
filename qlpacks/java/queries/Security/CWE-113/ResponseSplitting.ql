/**
 * @name HTTP response splitting
 * @description A line break in a header starts another header, or the body.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @id java/http-response-splitting
 * @tags security
 *       external/cwe/cwe-113
 *       external/cwe/cwe-079
 */

import java
import quern.security.LogInjection
import ResponseSplitting::Flow::PathGraph

from ResponseSplitting::Flow::PathNode source, ResponseSplitting::Flow::PathNode sink
where ResponseSplitting::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This header is built from $@.", source.getNode(),
  "untrusted data"
