/**
 * @name Untrusted files are cached
 * @description A job of the default branch saves an outsider's files in a cache that privileged
 *              workflows restore.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/cache-poisoning/direct-cache
 * @tags actions
 *       security
 *       external/cwe/cwe-349
 */

import actions
import codeql.actions.security.CachePoisoning
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from Poisoning poisoning, Step step, Event event
where
  isExposed(poisoning, event, "code") and
  runsOnDefaultBranch(event) and
  cachesFilesOf(step, poisoning)
select step, poisoning, step,
  "This step saves $@ in the default branch's cache, when the event is $@.", poisoning,
  "an outsider's files", event, event.getName()
