/**
 * @name Environment variable injection without known privileges
 * @description Untrusted text in GITHUB_ENV can set variables such as BASH_ENV, which make later
 *              steps run any command. No way is known for an outsider to reach it with privileges.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/envvar-injection/medium
 * @tags actions
 *       security
 *       external/cwe/cwe-077
 *       external/cwe/cwe-020
 */

import actions
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink
where isMedium(source, sink, "envvar")
select sink.getNode(), source, sink,
  "Untrusted text can set any environment variable. It comes from $@.", source.getNode(),
  source.getNode().toString()
