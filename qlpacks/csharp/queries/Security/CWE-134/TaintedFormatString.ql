/**
 * @name Untrusted format string
 * @description Untrusted data in a format string can hold directives.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.3
 * @precision high
 * @id cs/uncontrolled-format-string
 * @tags security
 *       external/cwe/cwe-134
 */

import csharp
import quern.security.FormatString
import FormatString::Flow::PathGraph

from FormatString::Flow::PathNode source, FormatString::Flow::PathNode sink
where FormatString::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This format string is built from $@.", source.getNode(),
  "untrusted data"
