/**
 * @name Untrusted index
 * @description An index that an attacker chooses reads or writes memory outside the array.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 8.8
 * @precision low
 * @id cpp/unclear-array-index-validation
 * @tags security
 *       external/cwe/cwe-129
 */

import cpp
import semmle.code.cpp.security.Numbers
import semmle.code.cpp.rangeanalysis.extensions.RangesInPaths
import ArrayIndex::Flow::PathGraph

from ArrayIndex::Flow::PathNode source, ArrayIndex::Flow::PathNode sink
where ArrayIndex::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This index comes from $@, and has no upper limit.",
  source.getNode(), "untrusted data"
