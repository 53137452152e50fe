/**
 * @name Text of the page is read as markup
 * @description Reading the text of an element undoes its escaping.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 6.1
 * @precision high
 * @id js/xss-through-dom
 * @tags security
 *       external/cwe/cwe-079
 *       external/cwe/cwe-116
 */

import javascript
import semmle.javascript.security.Browser
import XssThroughDom::Flow::PathGraph

from XssThroughDom::Flow::PathNode source, XssThroughDom::Flow::PathNode sink
where XssThroughDom::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This reads $@ as markup.", source.getNode(),
  "text from the page"
