/**
 * @name Certificate is not checked
 * @description Without a check of its certificate, anyone on the way can pose as the server.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision medium
 * @id py/request-without-cert-validation
 * @tags security
 *       external/cwe/cwe-295
 *       external/cwe/cwe-297
 */

import python
import quern.program.Semantics

from DataFlow::Node setting
where hasTrait(setting, "skips-certificate-check")
select setting, "This turns off the check of the server's certificate."
