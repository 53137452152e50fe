/**
 * @name Artifact poisoning
 * @description A privileged job unpacks an outsider's artifact over its own files, and then runs
 *              some of them.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.0
 * @precision very-high
 * @id actions/artifact-poisoning/critical
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from UntrustedArtifactDownload download, PoisonableStep step, Event event
where isPrivilegedPoisoning(download, event, "code") and step = download.getAPoisonedStep()
select step, download, step,
  "This step runs files that $@ can replace, with the privileges of the $@ event.", download,
  "an outsider's artifact", event, event.getName()
