/**
 * @name Groovy injection
 * @description A Groovy script can do whatever the application may.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id java/groovy-injection
 * @tags security
 *       external/cwe/cwe-094
 */

import java
import semmle.code.java.security.Injections
import GroovyInjection::Flow::PathGraph

from GroovyInjection::Flow::PathNode source, GroovyInjection::Flow::PathNode sink
where GroovyInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This script is built from $@.", source.getNode(),
  "untrusted data"
