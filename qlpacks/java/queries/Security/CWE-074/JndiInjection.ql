/**
 * @name JNDI injection
 * @description A JNDI name can be the URL of another server, which answers with an object to build.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id java/jndi-injection
 * @tags security
 *       external/cwe/cwe-074
 */

import java
import semmle.code.java.security.Injections
import JndiInjection::Flow::PathGraph

from JndiInjection::Flow::PathNode source, JndiInjection::Flow::PathNode sink
where JndiInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This JNDI name is built from $@.", source.getNode(),
  "untrusted data"
