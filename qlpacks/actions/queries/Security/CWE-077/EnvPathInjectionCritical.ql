/**
 * @name PATH injection
 * @description An untrusted folder in GITHUB_PATH decides which programs later steps run. An
 *              outsider can start the job, and it has secrets or can write.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision very-high
 * @id actions/envpath-injection/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-077
 *       external/cwe/cwe-020
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where isCritical(source, sink, "envpath", event)
select sink.getNode(), source, sink,
  "Untrusted text is added to PATH. An outsider supplies $@ through the $@ event.",
  source.getNode(), source.getNode().toString(), event, event.getName()
