/**
 * @name Artifact poisoning without known privileges
 * @description A job unpacks an outsider's artifact over its own files, and then runs some of them.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/artifact-poisoning/medium
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.UntrustedCode
import PoisoningGraph

from UntrustedArtifactDownload download, PoisonableStep step
where not isPrivilegedContext(download, _) and step = download.getAPoisonedStep()
select step, download, step, "This step runs files that $@ can replace.", download,
  "an outsider's artifact"
