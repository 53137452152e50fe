/**
 * @name Template injection
 * @description The text of a template is code.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id java/server-side-template-injection
 * @tags security
 *       external/cwe/cwe-074
 *       external/cwe/cwe-1336
 */

import java
import quern.security.TemplateInjection
import TemplateInjection::Flow::PathGraph

from TemplateInjection::Flow::PathNode source, TemplateInjection::Flow::PathNode sink
where TemplateInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This template is built from $@.", source.getNode(),
  "untrusted data"
