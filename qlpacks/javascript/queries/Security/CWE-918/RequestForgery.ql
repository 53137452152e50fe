/**
 * @name Server-side request forgery
 * @description A request to an untrusted URL is made from inside the network.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.1
 * @precision high
 * @id js/request-forgery
 * @tags security
 *       external/cwe/cwe-918
 */

import javascript
import quern.security.RequestForgery
import RequestForgery::PathFlow::PathGraph

from RequestForgery::PathFlow::PathNode source, RequestForgery::PathFlow::PathNode sink
where RequestForgery::PathFlow::flowPath(source, sink)
select RequestForgery::requestOf(sink.getNode()), source, sink,
  "The URL of this request comes from $@.", source.getNode(), "untrusted data"
