/** Provides a class for each built-in operator. An overloaded one is a call. */

private import GeneratedSyntax
private import Type

/** An operator with its operands. */
class Operation extends Expr {
  Operation() {
    this instanceof UnaryOperation or this instanceof BinaryOperation or this instanceof Assignment
  }

  /** Gets how it is written. */
  string getOperator() { syntax_texts(this, result) }
}

/** `==`, `<` or their like. */
class ComparisonOperation extends BinaryOperation {
  ComparisonOperation() { this.getOperator() = ["==", "!=", "<", "<=", ">", ">="] }
}

/** `<`, `<=`, `>` or `>=`. */
class RelationalOperation extends ComparisonOperation {
  RelationalOperation() { this.getOperator().matches(["<%", ">%"]) }

  /** Gets the operand that is the smaller if it holds. */
  Expr getLesserOperand() {
    if this.getOperator().matches("<%")
    then result = this.getLeftOperand()
    else result = this.getRightOperand()
  }

  /** Gets the other operand. */
  Expr getGreaterOperand() { result = this.getAnOperand() and result != this.getLesserOperand() }

  /** Holds if it is false of equal operands. */
  predicate isStrict() { this.getOperator() = ["<", ">"] }
}

/** `==` or `!=`. */
class EqualityOperation extends ComparisonOperation {
  EqualityOperation() { this.getOperator() = ["==", "!="] }
}

/** `a == b`. */
class EQExpr extends EqualityOperation {
  EQExpr() { this.getOperator() = "==" }
}

/** `a != b`. */
class NEExpr extends EqualityOperation {
  NEExpr() { this.getOperator() = "!=" }
}

/** `a < b`. */
class LTExpr extends RelationalOperation {
  LTExpr() { this.getOperator() = "<" }
}

/** `a <= b`. */
class LEExpr extends RelationalOperation {
  LEExpr() { this.getOperator() = "<=" }
}

/** `a > b`. */
class GTExpr extends RelationalOperation {
  GTExpr() { this.getOperator() = ">" }
}

/** `a >= b`. */
class GEExpr extends RelationalOperation {
  GEExpr() { this.getOperator() = ">=" }
}

/** `+`, `-`, `*`, `/` or `%`. */
class BinaryArithmeticOperation extends BinaryOperation {
  BinaryArithmeticOperation() { this.getOperator() = ["+", "-", "*", "/", "%"] }
}

/** Arithmetic on a pointer. */
class PointerArithmeticOperation extends BinaryArithmeticOperation {
  PointerArithmeticOperation() {
    this.getAChild().(Expr).getUnspecifiedType() instanceof DerivedType
  }
}

/** `a + b`, of numbers. */
class AddExpr extends BinaryArithmeticOperation {
  AddExpr() { this.getOperator() = "+" and not this instanceof PointerArithmeticOperation }
}

/** `a - b`, of numbers. */
class SubExpr extends BinaryArithmeticOperation {
  SubExpr() { this.getOperator() = "-" and not this instanceof PointerArithmeticOperation }
}

/** `a * b`. */
class MulExpr extends BinaryArithmeticOperation {
  MulExpr() { this.getOperator() = "*" }
}

/** `a / b`. */
class DivExpr extends BinaryArithmeticOperation {
  DivExpr() { this.getOperator() = "/" }
}

/** `a % b`. */
class RemExpr extends BinaryArithmeticOperation {
  RemExpr() { this.getOperator() = "%" }
}

/** A pointer plus a number. */
class PointerAddExpr extends PointerArithmeticOperation {
  PointerAddExpr() { this.getOperator() = "+" }
}

/** A pointer minus a number. */
class PointerSubExpr extends PointerArithmeticOperation {
  PointerSubExpr() { this.getOperator() = "-" and this.getUnspecifiedType() instanceof PointerType }
}

/** A pointer minus another. */
class PointerDiffExpr extends PointerArithmeticOperation {
  PointerDiffExpr() { not this.getUnspecifiedType() instanceof PointerType }
}

/** `&`, `|`, `^` or a shift. */
class BinaryBitwiseOperation extends BinaryOperation {
  BinaryBitwiseOperation() { this.getOperator() = ["&", "|", "^", "<<", ">>"] }
}

/** `a & b`. */
class BitwiseAndExpr extends BinaryBitwiseOperation {
  BitwiseAndExpr() { this.getOperator() = "&" }
}

/** `a | b`. */
class BitwiseOrExpr extends BinaryBitwiseOperation {
  BitwiseOrExpr() { this.getOperator() = "|" }
}

/** `a ^ b`. */
class BitwiseXorExpr extends BinaryBitwiseOperation {
  BitwiseXorExpr() { this.getOperator() = "^" }
}

/** `a << b`. */
class LShiftExpr extends BinaryBitwiseOperation {
  LShiftExpr() { this.getOperator() = "<<" }
}

/** `a >> b`. */
class RShiftExpr extends BinaryBitwiseOperation {
  RShiftExpr() { this.getOperator() = ">>" }
}

/** `&&` or `||`. */
class BinaryLogicalOperation extends BinaryOperation {
  BinaryLogicalOperation() { this.getOperator() = ["&&", "||"] }
}

/** `a && b`. */
class LogicalAndExpr extends BinaryLogicalOperation {
  LogicalAndExpr() { this.getOperator() = "&&" }
}

/** `a || b`. */
class LogicalOrExpr extends BinaryLogicalOperation {
  LogicalOrExpr() { this.getOperator() = "||" }
}

/** `a, b`. */
class CommaExpr extends BinaryOperation {
  CommaExpr() { this.getOperator() = "," }
}

/** `&a`. */
class AddressOfExpr extends UnaryOperation {
  AddressOfExpr() { this.getOperator() = "&" }
}

/** `*a`. */
class PointerDereferenceExpr extends UnaryOperation {
  PointerDereferenceExpr() { this.getOperator() = "*" }
}

/** `!a`. */
class NotExpr extends UnaryOperation {
  NotExpr() { this.getOperator() = "!" }
}

/** `~a`. */
class ComplementExpr extends UnaryOperation {
  ComplementExpr() { this.getOperator() = "~" }
}

/** `-a`. */
class UnaryMinusExpr extends UnaryOperation {
  UnaryMinusExpr() { this.getOperator() = "-" }
}

/** `+a`. */
class UnaryPlusExpr extends UnaryOperation {
  UnaryPlusExpr() { this.getOperator() = "+" }
}

/** `++` or `--`. */
class CrementOperation extends UnaryOperation {
  CrementOperation() { this.getOperator() = ["++", "--"] }
}

/** `++`. */
class IncrementOperation extends CrementOperation {
  IncrementOperation() { this.getOperator() = "++" }
}

/** `--`. */
class DecrementOperation extends CrementOperation {
  DecrementOperation() { this.getOperator() = "--" }
}

/** `++a`. */
class PrefixIncrExpr extends IncrementOperation {
  PrefixIncrExpr() { not this.isPostfix() }
}

/** `--a`. */
class PrefixDecrExpr extends DecrementOperation {
  PrefixDecrExpr() { not this.isPostfix() }
}

/** `a++`. */
class PostfixIncrExpr extends IncrementOperation {
  PostfixIncrExpr() { this.isPostfix() }
}

/** `a--`. */
class PostfixDecrExpr extends DecrementOperation {
  PostfixDecrExpr() { this.isPostfix() }
}

/** `a = b`. */
class AssignExpr extends Assignment {
  AssignExpr() { this.getOperator() = "=" }
}

/** An assignment with an operator. */
class AssignOperation extends Assignment {
  AssignOperation() { not this.getOperator() = "=" }
}

/** `a += b`. */
class AssignAddExpr extends AssignOperation {
  AssignAddExpr() { this.getOperator() = "+=" }
}

/** `a -= b`. */
class AssignSubExpr extends AssignOperation {
  AssignSubExpr() { this.getOperator() = "-=" }
}

/** `a *= b`. */
class AssignMulExpr extends AssignOperation {
  AssignMulExpr() { this.getOperator() = "*=" }
}

/** `a /= b`. */
class AssignDivExpr extends AssignOperation {
  AssignDivExpr() { this.getOperator() = "/=" }
}

/** `a %= b`. */
class AssignRemExpr extends AssignOperation {
  AssignRemExpr() { this.getOperator() = "%=" }
}

/** `a &= b`. */
class AssignAndExpr extends AssignOperation {
  AssignAndExpr() { this.getOperator() = "&=" }
}

/** `a |= b`. */
class AssignOrExpr extends AssignOperation {
  AssignOrExpr() { this.getOperator() = "|=" }
}

/** `a ^= b`. */
class AssignXorExpr extends AssignOperation {
  AssignXorExpr() { this.getOperator() = "^=" }
}

/** `a <<= b`. */
class AssignLShiftExpr extends AssignOperation {
  AssignLShiftExpr() { this.getOperator() = "<<=" }
}

/** `a >>= b`. */
class AssignRShiftExpr extends AssignOperation {
  AssignRShiftExpr() { this.getOperator() = ">>=" }
}
