/**
 * @name Code injection
 * @description Text that somebody else wrote becomes part of a script, and so can run any command.
 *              An outsider can start the job, and it has secrets or can write.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision very-high
 * @id actions/code-injection/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-094
 *       external/cwe/cwe-095
 *       external/cwe/cwe-116
 */

import actions
import codeql.actions.security.Injection
import codeql.actions.DataFlow
import codeql.actions.security.Fixes
import InjectionFlow::PathGraph

query predicate fixes(
  DataFlow::Node sink, string description, int startLine, int startColumn, int endLine,
  int endColumn, string replacement
) {
  injects(_, any(InjectionFlow::PathNode node | node.getNode() = sink), "code") and
  movesToEnvironment(sink, description, startLine, startColumn, endLine, endColumn, replacement)
}

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where isCritical(source, sink, "code", event)
select sink.getNode(), source, sink,
  "Untrusted text is run as code. An outsider supplies $@ through the $@ event.", source.getNode(),
  source.getNode().toString(), event, event.getName()
