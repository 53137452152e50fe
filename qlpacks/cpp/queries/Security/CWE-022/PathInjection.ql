/**
 * @name Untrusted text in a path
 * @description A path with `..` or a leading `/` can name any file.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @id cpp/path-injection
 * @tags security
 *       external/cwe/cwe-022
 *       external/cwe/cwe-023
 *       external/cwe/cwe-036
 *       external/cwe/cwe-073
 */

import cpp
import semmle.code.cpp.security.Injections
import PathText::Flow::PathGraph

from PathText::Flow::PathNode source, PathText::Flow::PathNode sink
where PathText::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This path is made from $@.", source.getNode(),
  "untrusted data"
