/**
 * @name Server-side request forgery
 * @description A request to an untrusted URL is made from inside the network.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.1
 * @precision high
 * @id go/request-forgery
 * @tags security
 *       external/cwe/cwe-918
 */

import go
import quern.security.RequestForgery
import RequestForgery::Flow::PathGraph

from RequestForgery::Flow::PathNode source, RequestForgery::Flow::PathNode sink
where RequestForgery::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "The host of this request comes from $@.", source.getNode(),
  "untrusted data"
