/**
 * @name Untrusted code can write caches
 * @description An outsider's code runs in a job of the default branch, and so can write caches that
 *              privileged workflows restore.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/cache-poisoning/poisonable-step
 * @tags actions
 *       security
 *       external/cwe/cwe-349
 */

import actions
import codeql.actions.security.CachePoisoning
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from Poisoning poisoning, PoisonableStep step, Event event
where
  isExposed(poisoning, event, "code") and
  onlyCacheIsAtStake(poisoning, event) and
  step = poisoning.getAPoisonedStep()
select step, poisoning, step,
  "This step runs $@ when the event is $@, and they can write the default branch's caches.",
  poisoning, "an outsider's files", event, event.getName()
