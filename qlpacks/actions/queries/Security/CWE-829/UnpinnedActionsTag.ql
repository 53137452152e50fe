/**
 * @name Action is not pinned to a commit
 * @description Whoever controls another owner's repository can move a tag or branch to code of
 *              their choice.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/unpinned-tag
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.Models

from Uses uses, string callee
where
  callee = uses.getCallee() and
  not uses.isLocal() and
  uses.getVersion() != "" and
  not callee.matches("docker://%") and
  not uses.getVersion().regexpMatch("[0-9a-fA-F]{40}|[0-9a-fA-F]{64}") and
  not trustedActionsOwnerDataModel(any(string owner | owner.toLowerCase() = callee.splitAt("/", 0))) and
  not immutableActionsDataModel(callee)
select uses.getCalleeNode(),
  "The owner of " + callee + " can change what '" + uses.getVersion() + "' runs."
