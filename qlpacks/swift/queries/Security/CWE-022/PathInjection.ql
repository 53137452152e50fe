/**
 * @name Path injection
 * @description An untrusted path can leave its folder, with `..` or by being absolute.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id swift/path-injection
 * @tags security
 *       external/cwe/cwe-022
 *       external/cwe/cwe-023
 *       external/cwe/cwe-036
 *       external/cwe/cwe-073
 *       external/cwe/cwe-099
 */

import swift
import quern.security.PathInjection
import PathInjection::Flow::PathGraph

from PathInjection::Flow::PathNode source, PathInjection::Flow::PathNode sink
where PathInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This path is built from $@.", source.getNode(),
  "untrusted data"
