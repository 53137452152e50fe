/**
 * @name Token is uploaded in an artifact
 * @description A checkout leaves the job's token in `.git/config`, and an artifact of the whole
 *              folder publishes it.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/secrets-in-artifacts
 * @tags actions
 *       security
 *       external/cwe/cwe-312
 */

import actions
import codeql.actions.security.Credentials

from PersistingCheckout checkout, UsesStep upload
where checkout.isUploadedBy(upload)
select upload, "This artifact holds the token that $@ left in .git/config.", checkout, "a checkout"
