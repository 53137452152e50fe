/**
 * INTERNAL: Do not use. The database holds the last stage of the IR. An earlier one is a view that leaves out the phis and
 * the memory operands that it does not have yet.
 */

private import cpp
private import quern.ir.IR as Shared
private import Opcodes

/** Gets 0 for raw, 1 for unaliased SSA, or 2 for aliased SSA. */
signature int stageSig();

private predicate isOfSsa(Shared::Instruction instruction) {
  instruction instanceof @ir_phi or
  instruction instanceof @ir_refine or
  instruction instanceof @ir_entry
}

private int firstStageOf(@memory_state instruction) {
  instruction instanceof @memory_phi and result = 2
  or
  instruction instanceof @ir_instruction and if isOfSsa(instruction) then result = 1 else result = 0
}

private predicate uses(
  @memory_state user, int index, @memory_state definition, string overlap, int stage
) {
  ir_operands(user, index, definition) and
  (
    if
      (user instanceof @ir_read or isOfSsa(user)) and not (user instanceof @ir_refine and index = 1)
    then overlap = "exact" and stage = 1
    else (
      overlap = "" and stage = firstStageOf(user)
    )
  )
  or
  stage = 2 and
  index = -1 and
  (
    memory_reads(user, definition, overlap)
    or
    memory_inputs(user, definition) and overlap = "partial"
  )
}

private newtype TOverlap =
  TExactly() or
  TTotally() or
  TPartially()

/** Provides the kinds of overlap. */
module Overlaps {
  /** How the bits of a definition cover those of a use. */
  class Overlap extends TOverlap {
    /** Gets its name. */
    string toString() {
      this = TExactly() and result = "MustExactlyOverlap"
      or
      this = TTotally() and result = "MustTotallyOverlap"
      or
      this = TPartially() and result = "MayPartiallyOverlap"
    }
  }

  /** They are the same bits. */
  class MustExactlyOverlap extends Overlap, TExactly { }

  /** The definition has all the bits of the use, and more. */
  class MustTotallyOverlap extends Overlap, TTotally { }

  /** The definition may have some of them. */
  class MayPartiallyOverlap extends Overlap, TPartially { }
}

/** Provides one stage. */
module MakeIR<stageSig/0 stage> {
  import Overlaps

  /** A function that has a body. */
  class IRFunction extends @ir_function {
    /** Gets its declaration. */
    Function getFunction() { syntax_referents(this.(Shared::IRFunction).getAst(), result) }

    /** Gets the block that it starts with. */
    IRBlock getEntryBlock() { ir_functions(this, _, _, result) }

    /** Gets one of its instructions. */
    Instruction getAnInstruction() { result.getEnclosingIRFunction() = this }

    /** Gets where it is. */
    Location getLocation() { result = this.(Shared::IRFunction).getLocation() }

    /** Gets its name. */
    string toString() { ir_functions(this, result, _, _) }
  }

  /** Instructions that run one after another. There is no edge that a constant test rules out. */
  class IRBlock extends @ir_block {
    /** Gets its function. */
    IRFunction getEnclosingIRFunction() { ir_blocks(this, result) }

    /** Gets the declaration of its function. */
    Function getEnclosingFunction() { result = this.getEnclosingIRFunction().getFunction() }

    /** Gets one of its instructions. */
    Instruction getAnInstruction() { result.getBlock() = this }

    /** Gets its instruction at `index`, from 0. Phis come first. */
    Instruction getInstruction(int index) {
      result =
        rank[index + 1](Instruction each, int place, string memory |
          each.getBlock() = this and
          (
            ir_instructions(each, _, _, place, _) and memory = ""
            or
            memory_phis(each, _, memory) and place = -1
          )
        |
          each order by place, memory
        )
    }

    /** Gets a block that can come next. */
    IRBlock getASuccessor() { ir_edges(this, result, _) }

    /** Gets a block that can come just before. */
    IRBlock getAPredecessor() { ir_edges(result, this, _) }

    /** Holds if every path to `other` passes through this block last. */
    predicate immediatelyDominates(IRBlock other) { ir_dominators(other, this) }

    /** Holds if every path to `other` passes through this block first. */
    pragma[inline]
    predicate strictlyDominates(IRBlock other) { this.immediatelyDominates+(other) }

    /** As `strictlyDominates`, or if `other` is this block. */
    pragma[inline]
    predicate dominates(IRBlock other) { this.immediatelyDominates*(other) }

    /** Gets a text that describes it. */
    string toString() { result = "block" }
  }

  /** An instruction, which is also the value that it gives. */
  class Instruction extends @memory_state {
    Instruction() { firstStageOf(this) <= stage() }

    /** Gets the name of what it does, such as `Load`. */
    string getOpcode() { result = opcodeOf(this) }

    /** Gets its block. */
    IRBlock getBlock() { ir_instructions(this, _, result, _, _) or memory_phis(this, result, _) }

    /** Gets its function. */
    IRFunction getEnclosingIRFunction() { result = this.getBlock().getEnclosingIRFunction() }

    /** Gets the declaration of its function. */
    Function getEnclosingFunction() { result = this.getBlock().getEnclosingFunction() }

    /** Gets the syntax that it was lowered from. For a phi of memory, that is the function. */
    AstNode getAst() {
      ir_instructions(this, _, _, _, result)
      or
      this instanceof @memory_phi and ir_functions(this.getEnclosingIRFunction(), _, result, _)
    }

    /** Gets an expression whose value it gives, before conversions. */
    Expr getUnconvertedResultExpression() { ir_results(result, this, _) }

    /** Gets an expression whose value it gives, after conversions. */
    Expr getConvertedResultExpression() { ir_results(result, _, this) }

    /** Gets the type of its value. */
    Type getResultType() { ir_types(this, result) }

    /** Gets one of its operands. */
    Operand getAnOperand() { result.getUse() = this }

    /** Gets its operand at `index`, from 0. That of aliased memory is at -1. */
    Operand getOperand(int index) { result = TOperand(this, index, _, _) }

    /** Gets an operand that it defines. */
    Operand getAUse() { result.getDef() = this }

    /** Gets an instruction that can run next. */
    Instruction getASuccessor() {
      exists(IRBlock block, int index | this = block.getInstruction(index) |
        result = block.getInstruction(index + 1)
        or
        not exists(block.getInstruction(index + 1)) and result = firstFrom(block.getASuccessor())
      )
    }

    /** Gets an instruction that can run just before. */
    Instruction getAPredecessor() { this = result.getASuccessor() }

    /** Holds if it touches the bits from `first` up to `end` of what `base` points to. */
    predicate touches(Instruction base, int first, int end) {
      stage() = 2 and memory_places(this, base, first, end) and end != -1
    }

    /** Gets where it is. */
    Location getLocation() { result = this.getAst().getLocation() }

    /** Gets its opcode and the text of its syntax. */
    string toString() { result = this.getOpcode() + ": " + this.getAst().toString() }
  }

  /** INTERNAL: Do not use. Gets an instruction that can be the first to run from the start of `block`. */
  Instruction firstFrom(IRBlock block) {
    result = block.getInstruction(0)
    or
    not exists(block.getAnInstruction()) and result = firstFrom(block.getASuccessor())
  }

  private newtype TOperands =
    TOperand(Instruction user, int index, Instruction definition, string overlap) {
      exists(int first | uses(user, index, definition, overlap, first) and first <= stage())
    }

  /** A use of one instruction by another. */
  class Operand extends TOperands {
    /** Gets the instruction that uses it. */
    Instruction getUse() { this = TOperand(result, _, _, _) }

    /** Gets the instruction that defines it. */
    Instruction getDef() { this = TOperand(_, _, result, _) }

    /** Gets the instruction that uses it. */
    Instruction getUseInstruction() { result = this.getUse() }

    /** Gets the instruction that defines it. */
    Instruction getDefinitionInstruction() { result = this.getDef() }

    /** Gets where its use is. */
    Location getLocation() { result = this.getUse().getLocation() }

    /** Gets a text that describes it. */
    string toString() { result = "operand of " + this.getUse().toString() }
  }

  /** An operand that is the state of a variable or of other memory. */
  class MemoryOperand extends Operand {
    MemoryOperand() { not this = TOperand(_, _, _, "") }

    /** Gets how its definition covers it. */
    Overlap getDefinitionOverlap() {
      this = TOperand(_, _, _, "exact") and result = TExactly()
      or
      this = TOperand(_, _, _, "total") and result = TTotally()
      or
      this = TOperand(_, _, _, "partial") and result = TPartially()
    }
  }

  /** An operand that is the value of an instruction. */
  class RegisterOperand extends Operand {
    RegisterOperand() { not this instanceof MemoryOperand }
  }
}
