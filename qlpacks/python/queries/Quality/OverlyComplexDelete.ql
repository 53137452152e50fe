/**
 * @name Complex `__del__`
 * @description Python calls `__del__` at no certain time, and ignores its exceptions.
 * @kind problem
 * @problem.severity recommendation
 * @precision high
 * @id py/overly-complex-delete
 * @tags maintainability
 */

import python
import quern.ir.IR

from Method method, IRFunction function, int decisions
where
  method.getName() = "__del__" and
  function.getAst() = method and
  decisions =
    count(IRBlock block |
      block.getEnclosingFunction() = function and
      count(block.getASuccessor()) - count(block.getExceptionalSuccessor()) > 1
    ) and
  decisions >= 3
select method, "This __del__ makes " + decisions + " decisions."
