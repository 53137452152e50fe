/**
 * @name Unchecked tar extraction
 * @description The name of an entry in a tar archive can be absolute, or hold `..`.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision medium
 * @id py/tarslip
 * @tags security
 *       external/cwe/cwe-022
 */

import python
import semmle.python.security.TarSlip
import TarSlip::Flow::PathGraph

from TarSlip::Flow::PathNode source, TarSlip::Flow::PathNode sink
where TarSlip::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This unpacks $@ without checking its names.",
  source.getNode(), "an archive"
