/**
 * @name Open redirect
 * @description A redirection to an untrusted URL lets a link to this site end on an attacker's.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @id js/client-side-unvalidated-url-redirection
 * @tags security
 *       external/cwe/cwe-601
 */

import javascript
import semmle.javascript.security.Browser
import ClientSideUrlRedirect::Flow::PathGraph

from ClientSideUrlRedirect::Flow::PathNode source, ClientSideUrlRedirect::Flow::PathNode sink
where ClientSideUrlRedirect::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "The browser goes where $@ says.", source.getNode(),
  "untrusted data"
