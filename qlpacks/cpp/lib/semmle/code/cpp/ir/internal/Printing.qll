/** INTERNAL: Do not use. Prints a stage, and checks it. */

private import cpp
private import Stage

/** Provides the text of a stage. */
module MakePrint<stageSig/0 stage> {
  private import MakeIR<stage/0>

  private int numberOf(IRBlock block) { block_numbers(block, result) }

  private string nameOf(Instruction instruction) {
    exists(IRBlock block, int index | instruction = block.getInstruction(index) |
      result = "%" + numberOf(block) + "." + index
    )
  }

  private string detailOf(Instruction instruction) {
    result =
      "[" +
        [
          any(string name |
            ir_names(instruction, name) and
            not name.matches("(%") and
            not instruction instanceof @ir_operator
          ), any(string name | memory_phis(instruction, _, name)),
          any(string name |
            exists(@ir_variable variable |
              ir_accesses(instruction, variable) and ir_variables(variable, name, _)
            ) and
            not ir_names(instruction, _)
          )
        ] + "]"
  }

  private string markOf(Operand operand) {
    exists(Overlap overlap | overlap = operand.(MemoryOperand).getDefinitionOverlap() |
      overlap instanceof MustExactlyOverlap and result = "="
      or
      overlap instanceof MustTotallyOverlap and result = "^"
      or
      overlap instanceof MayPartiallyOverlap and result = "~"
    )
  }

  private string textOf(Instruction instruction) {
    result =
      nameOf(instruction) + " = " + instruction.getOpcode() + concat(detailOf(instruction)) +
        concat(int index, Operand operand, string text |
          operand = instruction.getOperand(index) and
          text = concat(markOf(operand)) + nameOf(operand.getDef())
        |
          " " + text order by index, text
        ) +
        concat(Instruction base, int first, int end |
          instruction.touches(base, first, end)
        |
          " @" + nameOf(base) + "[" + first + ".." + end + ")"
        ) + concat(" : " + instruction.getResultType().getIdentityString())
  }

  /**
   * Holds for each line of each function. A memory operand starts with `=`, `^` or `~` where its definition overlaps it
   * exactly, totally or partly.
   */
  query predicate ir(string function, int block, int index, string text) {
    exists(IRBlock each |
      function = each.getEnclosingFunction().getIdentityString() and block = numberOf(each)
    |
      text = textOf(each.getInstruction(index))
      or
      index = count(each.getAnInstruction()) and
      text =
        "-> " +
          strictconcat(int kind, IRBlock next |
            ir_edges(each, next, kind)
          |
            numberOf(next).toString(), " " order by kind, numberOf(next)
          )
    )
  }
}

/** Provides the checks of a stage. */
module MakeConsistency<stageSig/0 stage> {
  private import MakeIR<stage/0>

  private predicate comesBefore(Instruction definition, Instruction use) {
    definition = use.getAnOperand().getDef() and
    (
      definition.getBlock().strictlyDominates(use.getBlock())
      or
      exists(IRBlock block, int first, int second |
        definition = block.getInstruction(first) and use = block.getInstruction(second)
      |
        first < second
      )
    )
  }

  /** Holds if something is wrong with `instruction`. */
  query predicate inconsistent(Instruction instruction, string fault) {
    count(instruction.getOpcode()) != 1 and fault = "it does not have one opcode"
    or
    exists(Instruction definition | definition = instruction.getAnOperand().getDef() |
      definition.getEnclosingIRFunction() != instruction.getEnclosingIRFunction() and
      fault = "an operand is in another function"
      or
      not comesBefore(definition, instruction) and
      instruction.getOpcode() != "Phi" and
      fault = "an operand does not dominate it"
    )
    or
    instruction.getOpcode() != "Phi" and
    strictcount(instruction.getOperand(-1)) > 1 and
    fault = "it has two states of memory"
    or
    not exists(instruction.getOperand(0)) and
    instruction instanceof @ir_read and
    stage() > 0 and
    fault = "a variable has no definition"
    or
    exists(instruction.getEnclosingFunction()) and
    instruction instanceof @ir_index and
    not exists(instruction.getOperand(-1)) and
    stage() = 2 and
    fault = "a load has no state of memory"
    or
    not exists(instruction.getASuccessor()) and
    not instruction.getOpcode() = ["Return", "Throw"] and
    not exists(instruction.getBlock().getASuccessor()) and
    fault = "it leads nowhere"
  }
}
