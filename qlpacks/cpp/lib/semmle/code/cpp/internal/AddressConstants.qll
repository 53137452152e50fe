/** INTERNAL: Do not use. Finds the addresses that are fixed when a program is linked. */

private import cpp

/** Holds if `place` is the same object whenever it is evaluated. */
private predicate isFixed(Expr place) {
  place instanceof StringLiteral
  or
  place instanceof FunctionAccess
  or
  exists(Variable variable | variable = place.(VariableAccess).getTarget() |
    variable.isStatic() and not variable.getUnspecifiedType() instanceof ReferenceType
  )
  or
  isFixed(place.(DotFieldAccess).getQualifier())
  or
  isConstantAddress([
      place.(PointerFieldAccess).getQualifier(), place.(PointerDereferenceExpr).getOperand()
    ])
  or
  isConstantAddress(place.(ArrayExpr).getArrayBase()) and
  syntax_values(place.(ArrayExpr).getArrayOffset(), _)
}

predicate isConstantAddress(Expr pointer) {
  isFixed(pointer.(AddressOfExpr).getOperand())
  or
  isFixed(pointer) and
  (
    pointer.getUnspecifiedType() instanceof ArrayType or
    pointer.getUnspecifiedType() instanceof RoutineType
  )
  or
  pointer.getUnspecifiedType() instanceof PointerType and
  (
    exists(Expr inner | inner = pointer.(Cast).getExpr() |
      isConstantAddress(inner) or syntax_values(inner, _)
    )
    or
    exists(Expr base, Expr offset |
      pointer.(BinaryOperation).getOperator() = ["+", "-"] and
      base = pointer.getAChild() and
      offset = pointer.getAChild()
    |
      isConstantAddress(base) and syntax_values(offset, _)
    )
  )
}
