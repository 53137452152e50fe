/**
 * @name Pull requests run on a self-hosted runner
 * @description An outsider's code can stay on a self-hosted runner, and reach its network and its
 *              later jobs.
 * @kind problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision medium
 * @id actions/pr-on-self-hosted-runner
 * @tags actions
 *       security
 *       external/cwe/cwe-284
 */

import actions
import codeql.actions.security.Guards

from LocalJob job, Event event
where
  isExposed(job, event, "code") and
  event.getName().matches(["pull\\_request%", "issue\\_comment", "workflow\\_run"]) and
  exists(string label | label = job.getARunsOnLabel() |
    not label
        .regexpMatch("(?i)(ubuntu|windows|macos)-(latest|slim|\\d[\\d.]*)(-(arm|arm64|intel|x?large|xl|\\d+-?cores?))?|.*\\$\\{\\{.*")
  )
select job,
  "An outsider can run this job on a runner that is not one of GitHub's, through the $@ event.",
  event, event.getName()
