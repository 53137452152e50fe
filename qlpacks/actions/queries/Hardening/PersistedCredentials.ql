/**
 * @name Checkout leaves the token on disk
 * @description Every later step can read the token that a checkout keeps for git.
 * @kind problem
 * @problem.severity warning
 * @security-severity 3.0
 * @precision medium
 * @id actions/persisted-credentials
 * @tags actions
 *       security
 *       external/cwe/cwe-522
 */

import actions
import codeql.actions.security.Credentials

from PersistingCheckout checkout
where not checkout.isNeededLater() and not exists(checkout.getArgumentNode("persist-credentials"))
select checkout, "This checkout keeps the token for git, but no later step is known to need it."
