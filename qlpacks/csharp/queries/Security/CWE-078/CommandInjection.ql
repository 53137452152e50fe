/**
 * @name Command injection
 * @description Untrusted data in a command line can start other programs.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cs/command-line-injection
 * @tags security
 *       external/cwe/cwe-078
 *       external/cwe/cwe-088
 */

import csharp
import quern.security.CommandInjection
import CommandInjection::Flow::PathGraph

from CommandInjection::Flow::PathNode source, CommandInjection::Flow::PathNode sink
where CommandInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This command is built from $@.", source.getNode(),
  "untrusted data"
