/**
 * @name Token has more rights than it needs
 * @description `write-all`, or write permissions for a whole workflow of several jobs, give each
 *              step rights that few of them use.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/excessive-permissions
 * @tags actions
 *       security
 *       external/cwe/cwe-250
 *       external/cwe/cwe-275
 */

import actions

from Permissions permissions, AstNode grant, string message
where
  grant = permissions and
  permissions.getText() = "write-all" and
  message = "This token may write everything."
  or
  exists(Workflow workflow, string scope, int heirs |
    permissions = workflow.getPermissions() and
    grant = permissions.getMember(scope) and
    grant.getText() = "write" and
    heirs = strictcount(Job job | job.getEffectivePermissions() = permissions) and
    heirs > 1 and
    message = "All " + heirs + " jobs get the right to write " + scope + "."
  )
select grant, message
