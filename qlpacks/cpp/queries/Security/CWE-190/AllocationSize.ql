/**
 * @name Untrusted size of an allocation
 * @description A size that an attacker chooses can use up memory.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.1
 * @precision medium
 * @id cpp/uncontrolled-allocation-size
 * @tags security
 *       external/cwe/cwe-190
 *       external/cwe/cwe-789
 */

import cpp
import semmle.code.cpp.security.Numbers
import semmle.code.cpp.rangeanalysis.extensions.RangesInPaths
import AllocationSize::Flow::PathGraph

from AllocationSize::Flow::PathNode source, AllocationSize::Flow::PathNode sink
where AllocationSize::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This size comes from $@.", source.getNode(), "untrusted data"
