/**
 * @name Argument injection without known privileges
 * @description Untrusted text is an argument of a program that has options or a language for
 *              running commands. No way is known for an outsider to reach it with privileges.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/argument-injection/medium
 * @tags actions
 *       security
 *       external/cwe/cwe-088
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink
where isMedium(source, sink, "argument")
select sink.getNode(), source, sink,
  "Untrusted text can add options or commands to this program. It comes from $@.", source.getNode(),
  source.getNode().toString()
