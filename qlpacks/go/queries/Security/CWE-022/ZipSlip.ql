/**
 * @name Path from an archive
 * @description The name of an entry in an archive can hold `..`.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id go/zipslip
 * @tags security
 *       external/cwe/cwe-022
 */

import go
import quern.security.ZipSlip
import ZipSlip::Flow::PathGraph

from ZipSlip::Flow::PathNode source, ZipSlip::Flow::PathNode sink
where ZipSlip::Flow::flowPath(source, sink)
select source.getNode(), source, sink, "The name of this entry decides $@.", sink.getNode(),
  "the path of a file"
