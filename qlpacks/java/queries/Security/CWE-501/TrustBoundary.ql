/**
 * @name Untrusted data in a session
 * @description Code takes what is in a session to have been checked.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.8
 * @precision medium
 * @id java/trust-boundary-violation
 * @tags security
 *       external/cwe/cwe-501
 */

import java
import semmle.code.java.security.Injections
import TrustBoundary::Flow::PathGraph

from TrustBoundary::Flow::PathNode source, TrustBoundary::Flow::PathNode sink
where TrustBoundary::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This puts $@ into the session.", source.getNode(),
  "untrusted data"
