/**
 * @name Regular expression injection
 * @description Untrusted data in a regular expression can change what it matches.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id cs/regex-injection
 * @tags security
 *       external/cwe/cwe-730
 *       external/cwe/cwe-400
 */

import csharp
import quern.security.RegexInjection
import RegexInjection::Flow::PathGraph

from RegexInjection::Flow::PathNode source, RegexInjection::Flow::PathNode sink
where RegexInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This regular expression is built from $@.", source.getNode(),
  "untrusted data"
