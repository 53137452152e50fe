/**
 * @name Untrusted choice of program
 * @description Whoever names the program or library that is loaded runs code with the rights of
 *              this process.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 8.2
 * @precision medium
 * @id cpp/uncontrolled-process-operation
 * @tags security
 *       external/cwe/cwe-114
 */

import cpp
import semmle.code.cpp.security.Injections
import ProcessOperation::Flow::PathGraph

from ProcessOperation::Flow::PathNode source, ProcessOperation::Flow::PathNode sink
where ProcessOperation::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "What is run or loaded here depends on $@.", source.getNode(),
  "untrusted data"
