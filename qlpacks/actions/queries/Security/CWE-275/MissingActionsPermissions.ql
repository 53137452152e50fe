/**
 * @name Token permissions are not limited
 * @description Without `permissions`, a job's token has the repository's default rights, which are
 *              often to write everything.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision high
 * @id actions/missing-workflow-permissions
 * @tags actions
 *       security
 *       external/cwe/cwe-275
 */

import actions

from Job job
where
  not exists(job.getEffectivePermissions()) and
  // A workflow that is only ever called has the rights that its caller gives it.
  job.getWorkflow().getOn().getAnEvent().getName() != "workflow_call"
select job, "Neither the job '" + job.getId() + "' nor its workflow limits the token's permissions."
