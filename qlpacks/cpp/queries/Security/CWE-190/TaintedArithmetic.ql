/**
 * @name Untrusted number in arithmetic
 * @description A sum or product of a number that an attacker chooses can overflow.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 8.6
 * @precision low
 * @id cpp/tainted-arithmetic
 * @tags security
 *       external/cwe/cwe-190
 *       external/cwe/cwe-191
 */

import cpp
import semmle.code.cpp.security.Numbers
import semmle.code.cpp.rangeanalysis.extensions.RangesInPaths
import TaintedArithmetic::Flow::PathGraph

from TaintedArithmetic::Flow::PathNode source, TaintedArithmetic::Flow::PathNode sink
where TaintedArithmetic::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "Arithmetic on this value may overflow. It comes from $@.",
  source.getNode(), "untrusted data"
