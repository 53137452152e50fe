/**
 * @name Image is not pinned to a digest
 * @description Whoever controls the image's repository can move a tag to other content.
 * @kind problem
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @id actions/unpinned-image
 * @tags actions
 *       security
 *       external/cwe/cwe-829
 */

import actions
import codeql.actions.security.Containers

from ScalarValue image
where
  image = imageReference() and
  not exists(image.getAnExpression()) and
  not image.getValue().matches(["%@sha256:%", ""])
select image, "What " + image.getValue() + " holds can change."
