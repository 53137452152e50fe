/** INTERNAL: Do not use. The base of expressions. */

private import GeneratedSyntax
private import semmle.code.cpp.Type
private import AddressConstants
private import CodeNode

/** A part of the code that has a type. */
class TypedNode extends CodeNode {
  /** Gets its type, before any conversion that is not written. */
  Type getType() { syntax_types(this, result, _) }

  /** Gets its type after those conversions. */
  Type getConvertedType() { syntax_types(this, _, result) }

  /** Gets its type, without the typedefs at the top. */
  Type getUnderlyingType() { result = this.getType().getUnderlyingType() }

  /** Gets its type, without the typedefs and specifiers at the top. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Gets its value, if it is an integer constant or a literal. */
  string getValue() {
    syntax_values(this, result)
    or
    not syntax_values(this, _) and
    (this instanceof Literal or this instanceof StringLiteral) and
    syntax_texts(this, result)
  }

  /** Holds if its value is known before the program runs, as the address of a global is. */
  predicate isConstant() { exists(this.getValue()) or isConstantAddress(this) }

  /** Holds if a macro gave it. */
  predicate isInMacroExpansion() { syntax_flags(this, "expanded") }

  /** Holds if a macro gave it, or a part of it. */
  predicate isAffectedByMacro() {
    this.isInMacroExpansion() or this.getAChild().(TypedNode).isAffectedByMacro()
  }

  /** Holds if it is a part of an operand that is not evaluated. */
  predicate isUnevaluated() { this.getParent+() instanceof SizeofOperator }

  /** Gets an operand, if it is an operator. */
  Expr getAnOperand() {
    (
      this instanceof UnaryOperation or
      this instanceof BinaryOperation or
      this instanceof Assignment
    ) and
    result = this.getAChild()
  }

  /** Gets itself. Conversions that are not written are no nodes. */
  Expr getFullyConverted() { result = this }

  /** Gets the expression inside any casts. */
  Expr getUnconverted() {
    if this instanceof Cast then result = this.(Cast).getExpr().getUnconverted() else result = this
  }
}
