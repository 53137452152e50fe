/**
 * @name Environment variable injection
 * @description Untrusted text in GITHUB_ENV can set variables such as BASH_ENV, which make later
 *              steps run any command. An outsider can start the job, and it has secrets or can
 *              write.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision very-high
 * @id actions/envvar-injection/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-077
 *       external/cwe/cwe-020
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where isCritical(source, sink, "envvar", event)
select sink.getNode(), source, sink,
  "Untrusted text can set any environment variable. An outsider supplies $@ through the $@ event.",
  source.getNode(), source.getNode().toString(), event, event.getName()
