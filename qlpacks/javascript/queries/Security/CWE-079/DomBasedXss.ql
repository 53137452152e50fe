/**
 * @name Cross-site scripting in the browser
 * @description Untrusted data that becomes markup, or the start of a URL, can hold a script.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @id js/xss
 * @tags security
 *       external/cwe/cwe-079
 *       external/cwe/cwe-116
 */

import javascript
import semmle.javascript.security.Browser
import DomBasedXss::Flow::PathGraph

from DomBasedXss::Flow::PathNode source, DomBasedXss::Flow::PathNode sink
where DomBasedXss::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This part of the page is built from $@.", source.getNode(),
  "untrusted data"
