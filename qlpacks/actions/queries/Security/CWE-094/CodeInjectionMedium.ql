/**
 * @name Code injection without known privileges
 * @description Text that somebody else wrote becomes part of a script, and so can run any command.
 *              No way is known for an outsider to reach it with privileges.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/code-injection/medium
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

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink
where isMedium(source, sink, "code")
select sink.getNode(), source, sink, "Untrusted text is run as code. It comes from $@.",
  source.getNode(), source.getNode().toString()
