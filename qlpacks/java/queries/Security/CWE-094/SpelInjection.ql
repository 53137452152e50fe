/**
 * @name Spring expression injection
 * @description An expression of Spring's language can call any method.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id java/spel-expression-injection
 * @tags security
 *       external/cwe/cwe-094
 */

import java
import semmle.code.java.security.Injections
import SpelInjection::Flow::PathGraph

from SpelInjection::Flow::PathNode source, SpelInjection::Flow::PathNode sink
where SpelInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This expression is built from $@.", source.getNode(),
  "untrusted data"
