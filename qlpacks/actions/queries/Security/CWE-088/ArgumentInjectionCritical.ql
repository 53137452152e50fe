/**
 * @name Argument injection
 * @description Untrusted text is an argument of a program that has options or a language for
 *              running commands. An outsider can start the job, and it has secrets or can write.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision medium
 * @id actions/argument-injection/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-088
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where isCritical(source, sink, "argument", event)
select sink.getNode(), source, sink,
  "Untrusted text can add options or commands to this program. An outsider supplies $@ through the $@ event.",
  source.getNode(), source.getNode().toString(), event, event.getName()
