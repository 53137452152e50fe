/** INTERNAL: Do not use. The classes of the opcodes, for any stage. */

private import cpp
private import Stage

/** Provides one stage, with a class for each kind of instruction. */
module MakeInstructions<stageSig/0 stage> {
  import MakeIR<stage/0>

  /** A literal, or a constant that was folded. */
  class ConstantInstruction extends Instruction {
    ConstantInstruction() { this.getOpcode() = "Constant" }

    /** Gets its value. */
    string getValue() { ir_names(this, result) }
  }

  /** The value that a parameter is given. */
  class InitializeParameterInstruction extends Instruction {
    InitializeParameterInstruction() { this.getOpcode() = "InitializeParameter" }

    /** Gets the parameter. */
    Parameter getParameter() { syntax_referents(this.getAst(), result) }
  }

  /** The value of a variable that is given none. */
  class UninitializedInstruction extends Instruction {
    UninitializedInstruction() { this.getOpcode() = "Uninitialized" }

    /** Gets the variable. */
    LocalVariable getLocalVariable() { syntax_referents(this.getAst(), result) }
  }

  /** The address of a variable that is kept in memory. */
  class VariableAddressInstruction extends Instruction {
    VariableAddressInstruction() { this.getOpcode() = "VariableAddress" }

    /** Gets the variable. */
    Variable getAstVariable() { syntax_referents(this.getAst(), result) }
  }

  /** The address of a field. */
  class FieldAddressInstruction extends Instruction {
    FieldAddressInstruction() { this.getOpcode() = "FieldAddress" }

    /** Gets the field. */
    Field getField() { ir_members(this, result) }

    /** Gets the operand of the address of the object. */
    Operand getObjectAddressOperand() { result = this.getOperand(0) }

    /** Gets the address of the object. */
    Instruction getObjectAddress() { result = this.getObjectAddressOperand().getDef() }
  }

  /** The address of a function. */
  class FunctionAddressInstruction extends Instruction {
    FunctionAddressInstruction() { this.getOpcode() = "FunctionAddress" }

    /** Gets the function. */
    Function getFunctionSymbol() { syntax_referents(this.getAst(), result) }
  }

  /** A read of a variable, a field or an element. */
  class LoadInstruction extends Instruction {
    LoadInstruction() { this.getOpcode() = "Load" }

    /** Gets the operand of what it reads. Only SSA has one. */
    MemoryOperand getSourceValueOperand() { result = this.getAnOperand() }

    /** Gets the definition that it reads. */
    Instruction getSourceValue() { result = this.getSourceValueOperand().getDef() }

    /** Gets the address that it reads from, unless its variable is not in memory. */
    Instruction getSourceAddress() { result = this.getOperand(0).(RegisterOperand).getDef() }
  }

  /** An assignment. */
  class StoreInstruction extends Instruction {
    StoreInstruction() { this.getOpcode() = "Store" }

    /** Gets the operand of what is assigned. */
    Operand getSourceValueOperand() {
      result = max(int index | | this.getOperand(index) order by index)
    }

    /** Gets what is assigned. */
    Instruction getSourceValue() { result = this.getSourceValueOperand().getDef() }

    /** Gets the address that it writes to, unless its variable is not in memory. */
    Instruction getDestinationAddress() {
      not this instanceof @ir_write and result = this.getOperand(0).getDef()
    }
  }

  /** The meeting of the definitions of a variable, or of some memory. */
  class PhiInstruction extends Instruction {
    PhiInstruction() { this.getOpcode() = "Phi" }

    /** Gets one of them. */
    Instruction getAnInput() { result = this.getAnOperand().getDef() }
  }

  /** A call. */
  class CallInstruction extends Instruction {
    CallInstruction() { this.getOpcode() = "Call" }

    /** Gets the operand of what is called. */
    Operand getCallTargetOperand() { result = this.getOperand(0) }

    /** Gets what is called. */
    Instruction getCallTarget() { result = this.getCallTargetOperand().getDef() }

    /** Gets the function that it names. */
    Function getStaticCallTarget() { ir_members(this, result) }

    /** Gets the operand of the argument at `index`, from 0. */
    Operand getPositionalArgumentOperand(int index) {
      result = this.getOperand(index + 1) and index >= 0
    }

    /** Gets the argument at `index`, from 0. */
    Instruction getPositionalArgument(int index) {
      result = this.getPositionalArgumentOperand(index).getDef()
    }

    /** Gets the object whose function it calls. */
    Instruction getThisArgument() {
      exists(FunctionAddressInstruction callee |
        callee = this.getCallTarget() and not ir_tags(callee, "implicit")
      |
        result = callee.getOperand(0).getDef()
      )
    }
  }

  /** A test. */
  class ConditionalBranchInstruction extends Instruction {
    ConditionalBranchInstruction() { this.getOpcode() = "ConditionalBranch" }

    /** Gets the operand of what is tested. */
    Operand getConditionOperand() { result = this.getOperand(0) }

    /** Gets what is tested. */
    Instruction getCondition() { result = this.getConditionOperand().getDef() }

    /** Gets what runs next if it is true. */
    Instruction getTrueSuccessor() {
      result = this.getASuccessor() and
      exists(IRBlock next | ir_edges(this.getBlock(), next, 1) and result = firstFrom(next))
    }

    /** Gets what runs next if it is false. */
    Instruction getFalseSuccessor() {
      result = this.getASuccessor() and
      exists(IRBlock next | ir_edges(this.getBlock(), next, 2) and result = firstFrom(next))
    }
  }

  /** A return. */
  class ReturnInstruction extends Instruction {
    ReturnInstruction() { this.getOpcode() = "Return" }

    /** Gets the operand of what is returned. */
    Operand getReturnValueOperand() { result = this.getOperand(0) }

    /** Gets what is returned. */
    Instruction getReturnValue() { result = this.getReturnValueOperand().getDef() }
  }

  /** An operation on one value. */
  class UnaryInstruction extends Instruction {
    UnaryInstruction() {
      this.getOpcode() = ["Negate", "BitComplement", "LogicalNot", "Convert", "CopyValue"]
    }

    /** Gets the operand of that value. */
    Operand getUnaryOperand() { result = this.getOperand(0) }

    /** Gets that value. */
    Instruction getUnary() { result = this.getUnaryOperand().getDef() }
  }

  /** `-a`. */
  class NegateInstruction extends UnaryInstruction {
    NegateInstruction() { this.getOpcode() = "Negate" }
  }

  /** `~a`. */
  class BitComplementInstruction extends UnaryInstruction {
    BitComplementInstruction() { this.getOpcode() = "BitComplement" }
  }

  /** `!a`. */
  class LogicalNotInstruction extends UnaryInstruction {
    LogicalNotInstruction() { this.getOpcode() = "LogicalNot" }
  }

  /** A conversion. */
  class ConvertInstruction extends UnaryInstruction {
    ConvertInstruction() { this.getOpcode() = "Convert" }
  }

  /** An operation on two values. */
  class BinaryInstruction extends Instruction {
    BinaryInstruction() {
      this.getOpcode()
          .regexpMatch("(Pointer)?(Add|Sub)|Mul|Div|Rem|Bit(And|Or|Xor)|Shift.*|Compare.*")
    }

    /** Gets the operand of the first. */
    Operand getLeftOperand() { result = this.getOperand(0) }

    /** Gets the first. */
    Instruction getLeft() { result = this.getLeftOperand().getDef() }

    /** Gets the operand of the second. */
    Operand getRightOperand() { result = this.getOperand(1) }

    /** Gets the second. */
    Instruction getRight() { result = this.getRightOperand().getDef() }
  }

  /** A comparison. */
  class CompareInstruction extends BinaryInstruction {
    CompareInstruction() { this.getOpcode().matches("Compare%") }
  }

  /** `a + b`. */
  class AddInstruction extends BinaryInstruction {
    AddInstruction() { this.getOpcode() = "Add" }
  }

  /** `a - b`. */
  class SubInstruction extends BinaryInstruction {
    SubInstruction() { this.getOpcode() = "Sub" }
  }

  /** `a * b`. */
  class MulInstruction extends BinaryInstruction {
    MulInstruction() { this.getOpcode() = "Mul" }
  }

  /** `a / b`. */
  class DivInstruction extends BinaryInstruction {
    DivInstruction() { this.getOpcode() = "Div" }
  }

  /** `a % b`. */
  class RemInstruction extends BinaryInstruction {
    RemInstruction() { this.getOpcode() = "Rem" }
  }

  /** `a & b`. */
  class BitAndInstruction extends BinaryInstruction {
    BitAndInstruction() { this.getOpcode() = "BitAnd" }
  }

  /** `a | b`. */
  class BitOrInstruction extends BinaryInstruction {
    BitOrInstruction() { this.getOpcode() = "BitOr" }
  }

  /** `a ^ b`. */
  class BitXorInstruction extends BinaryInstruction {
    BitXorInstruction() { this.getOpcode() = "BitXor" }
  }

  /** `a << b`. */
  class ShiftLeftInstruction extends BinaryInstruction {
    ShiftLeftInstruction() { this.getOpcode() = "ShiftLeft" }
  }

  /** `a >> b`. */
  class ShiftRightInstruction extends BinaryInstruction {
    ShiftRightInstruction() { this.getOpcode() = "ShiftRight" }
  }

  /** `a == b`. */
  class CompareEQInstruction extends CompareInstruction {
    CompareEQInstruction() { this.getOpcode() = "CompareEQ" }
  }

  /** `a != b`. */
  class CompareNEInstruction extends CompareInstruction {
    CompareNEInstruction() { this.getOpcode() = "CompareNE" }
  }

  /** `a < b`. */
  class CompareLTInstruction extends CompareInstruction {
    CompareLTInstruction() { this.getOpcode() = "CompareLT" }
  }

  /** `a <= b`. */
  class CompareLEInstruction extends CompareInstruction {
    CompareLEInstruction() { this.getOpcode() = "CompareLE" }
  }

  /** `a > b`. */
  class CompareGTInstruction extends CompareInstruction {
    CompareGTInstruction() { this.getOpcode() = "CompareGT" }
  }

  /** `a >= b`. */
  class CompareGEInstruction extends CompareInstruction {
    CompareGEInstruction() { this.getOpcode() = "CompareGE" }
  }

  /** A pointer plus a number. */
  class PointerAddInstruction extends BinaryInstruction {
    PointerAddInstruction() { this.getOpcode() = "PointerAdd" }
  }

  /** A pointer minus a number. */
  class PointerSubInstruction extends BinaryInstruction {
    PointerSubInstruction() { this.getOpcode() = "PointerSub" }
  }
}
