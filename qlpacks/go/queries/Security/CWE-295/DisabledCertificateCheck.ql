/**
 * @name Certificate is not checked
 * @description Without a check of its certificate, anyone on the way can pose as the server.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id go/disabled-certificate-check
 * @tags security
 *       external/cwe/cwe-295
 *       external/cwe/cwe-297
 */

import go
import quern.ir.Values
import quern.program.Semantics
import quern.ir.Instructions

/** A name like this says that whoever turns it on has chosen to. */
bindingset[name]
predicate isDeliberate(string name) {
  name.regexpMatch("(?i).*(secure|self_?sign|self_?cert|verif|valid|tls|ssl|cert|trust).*")
}

predicate isChosen(StoreInstruction setting) {
  hasTrait(setting.getValue(), "skips-verification-if-true") and
  (
    (
      isDeliberate(setting.getEnclosingFunction().getName()) or
      setting.getEnclosingFunction().getName().matches("Test%")
    )
    or
    exists(Instruction write |
      write instanceof WriteInstruction and write.getAst().contains(setting.getAst())
    |
      write.getVariable().getName().regexpMatch("(?i).*insecure.*")
    )
    or
    exists(Instruction branch, Instruction test |
      branch instanceof BranchInstruction and test = branch.getOperand(0).getAnOperand*()
    |
      isDeliberate(test.toString()) and
      branch.getBlock().getSuccessor(_).dominates(setting.getBlock())
    )
  )
}

from StoreInstruction setting, DataFlow::Node value
where
  value = setting.getValue() and
  hasTrait(value, "skips-verification-if-true") and
  value.getAst().toString() = "true" and
  not isChosen(setting) and
  not setting.getFile().getBaseName().matches("%\\_test.go")
select setting.getAst(), "With this, any certificate is accepted."
