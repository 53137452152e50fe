/**
 * @name Product widened too late
 * @description A product is worked out in the type of its operands.
 * @kind problem
 * @problem.severity warning
 * @security-severity 8.1
 * @precision high
 * @id cpp/integer-multiplication-cast-to-long
 * @tags security
 *       external/cwe/cwe-190
 *       external/cwe/cwe-192
 *       external/cwe/cwe-197
 *       external/cwe/cwe-681
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.rangeanalysis.internal.Intervals
import semmle.code.cpp.rangeanalysis.internal.Ranges

/** A large number times a small one seldom overflows in practice. */
predicate isSmall(Expr value) {
  value.isConstant() or
  value.getType().getSize() = 1 or
  exists(Integer number | number = valueOf(value) |
    lowerOf(number) >= -256.toBigInt() and upperOf(number) <= 256.toBigInt()
  )
}

Expr aFactorOf(MulExpr product) {
  exists(Expr operand | operand = product.getAnOperand() |
    if operand instanceof MulExpr then result = aFactorOf(operand) else result = operand
  )
}

from MulExpr product, ArithmeticType narrow, ArithmeticType wide
where
  narrow = product.getUnspecifiedType() and
  wide = product.getConvertedType().getUnspecifiedType() and
  narrow.getSize() < wide.getSize() and
  not product.getParent() instanceof Cast and
  not product.isConstant() and
  strictcount(Expr factor | factor = aFactorOf(product) and not isSmall(factor)) > 1 and
  (
    narrow instanceof FloatingPointType and
    wide instanceof FloatingPointType and
    // These widen a float whether or not anyone wants the precision.
    not product.getParent() instanceof BinaryOperation and
    not product.getParent().(Call).getTarget().isVarargs()
    or
    wide instanceof IntegralType and mayOverflow(valueOf(product), _)
  )
select product,
  "This product may overflow " + narrow.getName() + " before it is converted to " + wide.getName() +
    "."
