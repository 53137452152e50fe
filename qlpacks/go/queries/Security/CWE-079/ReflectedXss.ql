/**
 * @name Reflected cross-site scripting
 * @description Untrusted data in a page can hold a script.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @id go/reflected-xss
 * @tags security
 *       external/cwe/cwe-079
 *       external/cwe/cwe-116
 */

import go
import quern.security.ReflectedXss
import ReflectedXss::Flow::PathGraph

from ReflectedXss::Flow::PathNode source, ReflectedXss::Flow::PathNode sink
where ReflectedXss::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This page is built from $@.", source.getNode(),
  "untrusted data"
