/**
 * @name XPath injection
 * @description Untrusted data in an XPath expression can change which nodes it selects.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cs/xml/xpath-injection
 * @tags security
 *       external/cwe/cwe-643
 */

import csharp
import quern.security.XPathInjection
import XPathInjection::Flow::PathGraph

from XPathInjection::Flow::PathNode source, XPathInjection::Flow::PathNode sink
where XPathInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This XPath expression is built from $@.", source.getNode(),
  "untrusted data"
