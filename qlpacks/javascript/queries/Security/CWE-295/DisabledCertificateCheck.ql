/**
 * @name Certificate is not checked
 * @description Without a check of its certificate, anyone on the way can pose as the server.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id js/disabling-certificate-validation
 * @tags security
 *       external/cwe/cwe-295
 *       external/cwe/cwe-297
 */

import javascript
import quern.ir.IR
import quern.program.Semantics
import quern.program.internal.constants.Settings

from DataFlow::PropWrite setting
where
  hasTrait(setting.getRhs(), "certificate-check") and
  forex(Instruction value | value = aMakerOfSetting(setting.getRhs()) |
    value.(ConstantInstruction).getValue() = ["false", "0"]
  )
select setting, "This turns off the check of the server's certificate."
