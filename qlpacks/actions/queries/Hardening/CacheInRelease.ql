/**
 * @name Release job restores a cache
 * @description Any job of the default branch can write the cache, and so change what is released.
 * @kind problem
 * @problem.severity warning
 * @security-severity 6.0
 * @precision medium
 * @id actions/cache-in-release
 * @tags actions
 *       security
 *       external/cwe/cwe-349
 */

import actions
import codeql.actions.security.Releases

from CacheRestore restore, Step publisher
where publisher = restore.getAFollowingStep() and publishes(publisher)
select restore, "What this cache holds can end up in $@.", publisher, "a release"
