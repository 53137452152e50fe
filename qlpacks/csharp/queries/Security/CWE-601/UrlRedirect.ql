/**
 * @name Open redirect
 * @description A redirection to an untrusted URL lets a link to this site end on an attacker's.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @id cs/web/unvalidated-url-redirection
 * @tags security
 *       external/cwe/cwe-601
 */

import csharp
import quern.security.UrlRedirect
import UrlRedirect::Flow::PathGraph

from UrlRedirect::Flow::PathNode source, UrlRedirect::Flow::PathNode sink
where UrlRedirect::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This redirection goes where $@ says.", source.getNode(),
  "untrusted data"
