/**
 * @name Partial server-side request forgery
 * @description Untrusted data in the path or query of a request can reach other endpoints of a
 *              trusted host.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.1
 * @precision medium
 * @id py/partial-ssrf
 * @tags security
 *       external/cwe/cwe-918
 */

import python
import quern.security.RequestForgery
import RequestForgery::PartialFlow::PathGraph

from RequestForgery::PartialFlow::PathNode source, RequestForgery::PartialFlow::PathNode sink
where
  RequestForgery::PartialFlow::flowPath(source, sink) and
  not RequestForgery::Flow::flowTo(sink.getNode())
select RequestForgery::requestOf(sink.getNode()), source, sink, "A part of this URL comes from $@.",
  source.getNode(), "untrusted data"
