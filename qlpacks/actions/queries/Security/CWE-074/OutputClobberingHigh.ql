/**
 * @name Output clobbering
 * @description Untrusted text of several lines in GITHUB_OUTPUT can replace the step's other
 *              outputs.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.3
 * @precision medium
 * @id actions/output-clobbering/high
 * @tags actions
 *       security
 *       external/cwe/cwe-074
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where isCritical(source, sink, "output", event) and canClobber(sink.getNode())
select sink.getNode(), source, sink,
  "Untrusted text can set any output of this step. An outsider supplies $@ through the $@ event.",
  source.getNode(), source.getNode().toString(), event, event.getName()
