/**
 * @name Code injection
 * @description Untrusted data that is evaluated as code runs with the rights of the application.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @id cs/code-injection
 * @tags security
 *       external/cwe/cwe-094
 *       external/cwe/cwe-095
 *       external/cwe/cwe-116
 */

import csharp
import quern.security.CodeInjection
import CodeInjection::Flow::PathGraph

from CodeInjection::Flow::PathNode source, CodeInjection::Flow::PathNode sink
where CodeInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This code is built from $@.", source.getNode(),
  "untrusted data"
