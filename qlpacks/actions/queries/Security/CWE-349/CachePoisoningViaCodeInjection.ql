/**
 * @name Cache poisoning by code injection
 * @description Injected code in a job of the default branch can write caches that privileged
 *              workflows restore, even if the job has no permissions.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/cache-poisoning/code-injection
 * @tags actions
 *       security
 *       external/cwe/cwe-349
 *       external/cwe/cwe-094
 */

import actions
import codeql.actions.security.CachePoisoning
import codeql.actions.security.Injection
import InjectionFlow::PathGraph

from InjectionFlow::PathNode source, InjectionFlow::PathNode sink, Event event
where
  injects(source, sink, "code") and
  reachesUnguarded(source, sink, event) and
  onlyCacheIsAtStake(sink.getNode().getAnAnchor(), event)
select sink.getNode(), source, sink,
  "An outsider can run code here through the $@ event, and so write the default branch's caches.",
  event, event.getName()
