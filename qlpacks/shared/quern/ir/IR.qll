/** Provides the instructions that every language is lowered to. `docs/architecture.md` describes them. */

import quern.syntax.AstNode

/** A function, or the top level of a file. */
class IRFunction extends @ir_function {
  /** Gets its name, which is empty if it has none. */
  string getName() { ir_functions(this, result, _, _) }

  /** Gets its syntax. */
  AstNode getAst() { ir_functions(this, _, result, _) }

  /** Gets the block that it starts with. */
  IRBlock getEntryBlock() { ir_functions(this, _, _, result) }

  /** Gets an instruction that makes it into a value. */
  Instruction getClosure() { ir_closures(result, this) }

  /** Gets one of its parameters. */
  ParameterInstruction getAParameter() { result.getEnclosingFunction() = this }

  /** Gets the parameter at `position`, where the receiver's is -1. */
  ParameterInstruction getParameter(int position) {
    result = this.getAParameter() and position = result.getPosition() and not result.isRest()
  }

  /** Gets a value that it returns. */
  Instruction getAReturnedValue() {
    exists(@ir_return exit |
      exit.(Instruction).getEnclosingFunction() = this and ir_operands(exit, 0, result)
    )
  }

  /** Gets where it is. */
  Location getLocation() { result = this.getAst().getLocation() }

  /** Gets the file that it is in. */
  File getFile() { result = this.getLocation().getFile() }

  /** Gets its name. */
  string toString() { result = this.getName() }
}

/** Instructions that run one after another. */
class IRBlock extends @ir_block {
  /** Gets its function. */
  IRFunction getEnclosingFunction() { ir_blocks(this, result) }

  /** Gets its instruction at `index`, from 0. */
  Instruction getInstruction(int index) { ir_instructions(result, _, this, index, _) }

  /** Gets one of its instructions. */
  Instruction getAnInstruction() { result.getBlock() = this }

  /** Gets a block that can come next. */
  IRBlock getASuccessor() { ir_edges(this, result, _) }

  /** Gets a block that can come just before. */
  IRBlock getAPredecessor() { ir_edges(result, this, _) }

  /** Gets the block that comes next when its test has `outcome`. */
  IRBlock getSuccessor(boolean outcome) {
    ir_edges(this, result, 1) and outcome = true
    or
    ir_edges(this, result, 2) and outcome = false
  }

  /** Gets the block that an exception leads to. */
  IRBlock getExceptionalSuccessor() { ir_edges(this, result, 3) }

  /** Gets the last block that every path to this one passes through. */
  IRBlock getImmediateDominator() { ir_dominators(this, result) }

  /** Holds if every path to `other` passes through this block, or ends at it. */
  pragma[inline]
  predicate dominates(IRBlock other) { other.getImmediateDominator*() = this }

  /** Gets a text that describes it. */
  string toString() { result = "block" }
}

/** A variable. One that lowering made up has an empty name. */
class IRVariable extends @ir_variable {
  /** Gets its name. */
  string getName() { ir_variables(this, result, _) }

  /** Gets the function that declares it. */
  IRFunction getEnclosingFunction() { ir_variables(this, _, result) }

  /** Gets an instruction that assigns to it. */
  Instruction getAWrite() { ir_accesses(result.(@ir_write), this) }

  /** Gets an instruction that reads it. */
  Instruction getARead() { ir_accesses(result.(@ir_read), this) }

  /** Gets its name. */
  string toString() { result = this.getName() }
}

/** An instruction, which is also the value that it gives. */
class Instruction extends @ir_instruction {
  /** Gets the syntax that it was lowered from. */
  AstNode getAst() { ir_instructions(this, _, _, _, result) }

  /** Gets its block. */
  IRBlock getBlock() { ir_instructions(this, _, result, _, _) }

  /** Gets its place in its block, from 0. */
  int getIndexInBlock() { ir_instructions(this, _, _, result, _) }

  /** Gets its function. */
  pragma[inline]
  IRFunction getEnclosingFunction() { ir_blocks(this.getBlock(), result) }

  /** Gets the value that it takes at `index`, from 0. */
  Instruction getOperand(int index) { ir_operands(this, index, result) }

  /** Gets a value that it takes. */
  pragma[inline]
  Instruction getAnOperand() { ir_operands(this, _, result) }

  /** Gets the variable that it reads or defines. */
  IRVariable getVariable() { ir_accesses(this, result) }

  /** Gets an instruction that can run next. */
  Instruction getASuccessor() {
    result = this.getBlock().getInstruction(this.getIndexInBlock() + 1)
    or
    not exists(this.getBlock().getInstruction(this.getIndexInBlock() + 1)) and
    result = firstFrom(this.getBlock().getASuccessor())
  }

  /** Gets where it is. */
  pragma[inline]
  Location getLocation() { result = this.getAst().getLocation() }

  /** Gets the file that it is in. */
  pragma[inline]
  File getFile() { result = this.getEnclosingFunction().getFile() }

  /** Gets a short text that describes it. */
  pragma[inline]
  string toString() {
    if this instanceof @ir_call
    then
      if exists(this.(CallInstruction).getCalleeName())
      then result = this.(CallInstruction).getCalleeName() + "(...)"
      else result = "call"
    else
      if ir_names(this.(@ir_load), _) or ir_names(this.(@ir_parameter), _)
      then ir_names(this, result)
      else result = this.getAst().toString()
  }
}

private Instruction firstFrom(IRBlock block) {
  result = block.getInstruction(0)
  or
  not exists(block.getAnInstruction()) and result = firstFrom(block.getASuccessor())
}

/** A literal. */
class ConstantInstruction extends Instruction, @ir_constant {
  /** Gets its value, as text. */
  string getValue() { ir_names(this, result) }

  /** Gets `string`, `number`, `boolean`, `null` or `regex`. */
  string getKind() { ir_tags(this, result) }
}

/** A parameter. */
class ParameterInstruction extends Instruction, @ir_parameter {
  /** Gets its name. */
  string getName() { ir_names(this, result) }

  /** Gets its position, unless it can only be named. The receiver's is -1. */
  int getPosition() { ir_positions(this, result) }

  /** Holds if it collects the arguments that are left over. */
  predicate isRest() { ir_tags(this, ["*", "**"]) }
}

/** A read of a field. */
class LoadInstruction extends Instruction, @ir_load {
  /** Gets the object. */
  Instruction getBase() { ir_operands(this, 0, result) }

  /** Gets the name of the field. */
  string getName() { ir_names(this, result) }
}

/** An assignment to a field. */
class StoreInstruction extends Instruction, @ir_store {
  /** Gets the object. */
  Instruction getBase() { ir_operands(this, 0, result) }

  /** Gets the name of the field. */
  string getName() { ir_names(this, result) }

  /** Gets what is assigned. */
  Instruction getValue() { ir_operands(this, 1, result) }
}

/** An operator, or a template of text, whose name is `concat`. */
class OperatorInstruction extends Instruction, @ir_operator {
  /** Gets which it is. */
  string getName() { ir_names(this, result) }
}

/** A call. */
class CallInstruction extends Instruction, @ir_call {
  /** Gets the value that is called. */
  Instruction getCallee() { ir_operands(this, 0, result) }

  /** Gets the name that it calls. */
  string getCalleeName() {
    result = this.getCallee().(LoadInstruction).getName()
    or
    ir_names(this.getCallee().(@ir_copy), "import") and
    result = this.getCallee().getOperand(0).(LoadInstruction).getName()
    or
    result = this.getCallee().getVariable().getName() and result != ""
  }

  /** Gets the object whose method it calls. */
  Instruction getReceiver() {
    result = this.getLabelled("(this)")
    or
    not ir_labels(this, _, "(this)") and result = this.getCallee().(LoadInstruction).getBase()
  }

  /** Gets the argument at `position`, from 0, unless one before it is spread. In Swift it may have a label. */
  Instruction getArgument(int position) {
    exists(int index | ir_operands(this, index, result) |
      index > 0 and
      position = index - 1 and
      (not ir_labels(this, index, _) or ir_tags(this, "ordered")) and
      not exists(int earlier | ir_labels(this, earlier, "*") and earlier < index)
    )
  }

  /** Gets the argument called `name`. */
  Instruction getNamedArgument(string name) {
    result = this.getLabelled(name) and not name = ["*", "**", "(this)"]
  }

  /** Gets any argument but the receiver. */
  Instruction getAnArgument() {
    exists(int index |
      ir_operands(this, index, result) and index > 0 and not ir_labels(this, index, "(this)")
    )
  }

  /** Gets how many arguments it has. */
  pragma[inline]
  int getNumArgument() {
    result =
      count(int index |
        ir_operands(this, index, _) and index > 0 and not ir_labels(this, index, "(this)")
      )
  }

  /** Holds if it is written with `new`. */
  predicate isNew() { ir_tags(this, "new") }

  /** Holds if it applies a decorator. */
  predicate isDecoration() { ir_tags(this, "decorate") }

  /** Gets an argument by its label: a name, `*` or `**` for one that is spread, or `(this)`. */
  Instruction getLabelled(string label) {
    exists(int index | ir_labels(this, index, label) and ir_operands(this, index, result))
  }
}
