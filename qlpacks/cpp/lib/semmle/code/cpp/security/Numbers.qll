/** Provides the flows of untrusted numbers. Each module has `Source`, `Sink` and `Sanitizer` to extend. */

private import cpp as Cpp
private import quern.security.internal.Injection
private import semmle.code.cpp.internal.FlowSteps
private import semmle.code.cpp.internal.Values as Values
private import semmle.code.cpp.memory.Allocations
private import semmle.code.cpp.rangeanalysis.internal.Intervals
private import semmle.code.cpp.rangeanalysis.internal.Ranges

private Node wrappedBy(Node value) {
  result = Values::convertedBy(value)
  or
  hasTrait(value, "magnitude") and result = value.(CallInstruction).getArgument(0)
}

private predicate limits(Node test, Node checked, boolean outcome) {
  exists(Node side | Values::compares(test, outcome, side, ["<", "<=", "=="], _) |
    checked = wrappedBy*(side)
  )
}

/** Holds if a test or an operator has put an upper limit on `node`, or it is the length of something that exists. */
private predicate isLimited(Node node) {
  node = Guarded<limits/3>::getANode()
  or
  node.(OperatorInstruction).getName() = ["%", "&"]
  or
  node.getAst() instanceof Cpp::PointerDiffExpr
  or
  hasTrait(node, ["text-length", "container-size", "minimum"])
}

private module NumberInjection<kindSig/0 kind> {
  import Injection<kind/0>

  private class Limited extends Sanitizer {
    Limited() { isLimited(this) }
  }
}

/** An untrusted number as the size of new memory. */
module AllocationSize {
  private string kind() { result = "allocation-size" }

  import NumberInjection<kind/0>

  private class Size extends Sink {
    Size() { this = aSizeOf(_) }
  }

  private class PassedOn extends Sanitizer {
    PassedOn() { isPassedOn(this) }
  }

  private class Small extends Sanitizer {
    Small() {
      lowerOf(this) >= zero() and
      upperOf(this) <= 65535.toBigInt() and
      not Values::typeOf(this) instanceof Cpp::CharType
    }
  }
}

/** An untrusted number as an index. */
module ArrayIndex {
  private string kind() { result = "array-index" }

  import NumberInjection<kind/0>

  private class Index extends Sink {
    Index() {
      this = Values::convertedValueOf(any(Cpp::ArrayExpr access).getArrayOffset()) and
      not fitsArray(this)
    }
  }

  private predicate fitsArray(Node index) {
    exists(Cpp::ArrayExpr access |
      index = Values::convertedValueOf(access.getArrayOffset()) and lowerOf(index) >= zero()
    |
      upperOf(index).toInt() <
        access.getArrayBase().getUnspecifiedType().(Cpp::ArrayType).getArraySize()
    )
  }
}

/** An untrusted number in arithmetic that may overflow. */
module TaintedArithmetic {
  private string kind() { result = "arithmetic" }

  import NumberInjection<kind/0>

  /** Holds if `operand` is one of an operator that may overflow, or else underflow. */
  predicate overflows(Node operand, boolean upwards) {
    exists(OperatorInstruction operator |
      operator.getName() = ["+", "-", "*"] and operand = operator.getAnOperand()
    |
      mayOverflow(operator, upwards)
    ) and
    not operand instanceof ConstantInstruction
  }

  private class Operand extends Sink {
    Operand() { overflows(this, _) }
  }
}
