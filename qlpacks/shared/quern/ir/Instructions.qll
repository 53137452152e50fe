/**
 * INTERNAL: Do not use. Names the kinds of instructions that `IR` has no class for, and what only some kinds have. Code
 * outside this folder uses these, and not the tables. They are apart from `IR` so as not to clash with users' own names.
 */

private import IR

/** A read of a variable. Its operand is the definition. */
class ReadInstruction extends Instruction, @ir_read { }

/** An assignment to a variable. Its operand is the value. */
class WriteInstruction extends Instruction, @ir_write { }

/** A place where definitions of a variable meet. */
class PhiInstruction extends Instruction, @ir_phi { }

/** What a variable holds when its function starts, as one of an enclosing function does. */
class EntryInstruction extends Instruction, @ir_entry { }

/** A variable, once a test has had the outcome that is its name. Its operands are the definition and the test. */
class RefineInstruction extends Instruction, @ir_refine { }

/** Any one of its operands that has no label. Its name says why. */
class CopyInstruction extends Instruction, @ir_copy { }

/** A read of an element. Its operands are the collection and the key. */
class IndexInstruction extends Instruction, @ir_index { }

/** An assignment to an element. Its operands are the collection, the key and the value. */
class SetIndexInstruction extends Instruction, @ir_setindex { }

/** An element, as a loop or a destructuring takes it. Its name is the position, if that is known. */
class IterateInstruction extends Instruction, @ir_iterate { }

/** A new list, tuple, dictionary or object, with its elements as operands. */
class AllocateInstruction extends Instruction, @ir_allocate { }

/** A function, as a value. */
class ClosureInstruction extends Instruction, @ir_closure { }

/** A class, as a value. Its operands are the bases. */
class ClassInstruction extends Instruction, @ir_class { }

/** Every instance of the class that is its operand. */
class InstanceInstruction extends Instruction, @ir_instance { }

/** The object that holds a file's exports. */
class ModuleInstruction extends Instruction, @ir_module { }

/** What importing its name gives. */
class ImportInstruction extends Instruction, @ir_import { }

/** Makes importing the file give its operand too. */
class ExportInstruction extends Instruction, @ir_export { }

/** The exception in a handler. */
class CaughtInstruction extends Instruction, @ir_caught { }

/** Ends a block with a test of its operand. */
class BranchInstruction extends Instruction, @ir_branch { }

/** A return, with or without a value. */
class ReturnInstruction extends Instruction, @ir_return { }

/** A throw. One without an operand throws again what was caught. */
class ThrowInstruction extends Instruction, @ir_throw { }

/** A yield of its operand. */
class YieldInstruction extends Instruction, @ir_yield { }

/** Holds if `instruction` has `name`: a field, an operator, the text of a literal, or what its kind says. */
pragma[inline]
predicate isNamed(Instruction instruction, string name) { ir_names(instruction, name) }

/** Holds if `instruction` has `tag`, which is the type of a literal or the kind of a call or a parameter. */
pragma[inline]
predicate isTagged(Instruction instruction, string tag) { ir_tags(instruction, tag) }

/** Holds if the operand of `instruction` at `index` has `label`: a name, `*` or `**` if it is spread, or `(this)`. */
pragma[inline]
predicate isLabelled(Instruction instruction, int index, string label) {
  ir_labels(instruction, index, label)
}

/** Holds if the type of `instruction` is written as `text`. */
pragma[inline]
predicate isDeclaredAs(Instruction instruction, string text) {
  ir_declared_types(instruction, text)
}

/** Gets the block that comes after `block` when no test decides and nothing is thrown. */
IRBlock normalSuccessorOf(IRBlock block) { ir_edges(block, result, 0) }

/** An instruction or a block, for what can happen at either. */
class InstructionOrBlock = @ir_instruction or @ir_block;

/** A block or a function, for what can happen at either. */
class BlockOrFunction = @ir_block or @ir_function;

/** Gets the type of `variable`, as it is written. */
string declaredTypeOf(IRVariable variable) { ir_declared_types(variable, result) }

/** A block, a function or a call. */
class BlockOrFunctionOrCall = @ir_block or @ir_function or @ir_call;

/** The type of all instructions, in the form that a union of types needs. */
class AnyInstruction = @ir_instruction;

/** The type of all functions, in the form that a union of types needs. */
class AnyFunction = @ir_function;

/** Holds if control never gets to `statement`, so that it was not lowered. */
predicate isNeverLowered(AstNode statement) { ir_unreachable(statement) }

/** Holds if every path to `later` runs `earlier` first. */
bindingset[earlier, later]
predicate isAlwaysBefore(Instruction earlier, Instruction later) {
  if earlier.getBlock() = later.getBlock()
  then earlier.getIndexInBlock() < later.getIndexInBlock()
  else earlier.getBlock().dominates(later.getBlock())
}

/** Holds if `a` starts before `b` in the text, whichever runs first. */
bindingset[a, b]
predicate isWrittenBefore(Instruction a, Instruction b) {
  exists(Location first, Location second | first = a.getLocation() and second = b.getLocation() |
    first.getStartLine() < second.getStartLine()
    or
    first.getStartLine() = second.getStartLine() and
    first.getStartColumn() < second.getStartColumn()
  )
}
