/**
 * @name PATH injection without known privileges
 * @description An untrusted folder in GITHUB_PATH decides which programs later steps run. No way is
 *              known for an outsider to reach it with privileges.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/envpath-injection/medium
 * @tags actions
 *       security
 *       external/cwe/cwe-077
 *       external/cwe/cwe-020
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink
where isMedium(source, sink, "envpath")
select sink.getNode(), source, sink, "Untrusted text is added to PATH. It comes from $@.",
  source.getNode(), source.getNode().toString()
