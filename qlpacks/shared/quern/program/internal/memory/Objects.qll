/**
 * The objects that one function has in hand. Each is named after how the function came by it: as a parameter, from an
 * allocation or a call, from a captured variable, or out of another object. Two names may stand for one object, which
 * `Aliases` finds out.
 */

private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.Control
private import quern.program.internal.Summaries

private class Mutable =
  @ir_parameter or @ir_load or @ir_index or @ir_iterate or @ir_allocate or @ir_closure or
      @ir_instance or @ir_call or @ir_operator or @ir_caught or @ir_yield or @ir_entry;

/** Holds if `copy` gives a new object with the contents of its operand, as assigning a structure does in Go. */
private predicate makesCopy(Instruction copy) { any(AdditionalFlowStep step).copies(copy) }

/** Holds if `call` may give back `argument` itself, as `builder.add(x)` gives its receiver. */
predicate returnsArgument(Instruction call, Instruction argument) {
  summaryValue(argument, call) and argument = call.(CallInstruction).getAnOperand()
  or
  summaryValue(argument, call) and argument = call.(CallInstruction).getReceiver()
  or
  exists(ParameterInstruction parameter |
    passes(call, argument, parameter) and
    parameter = rootOf(parameter.getEnclosingFunction().getAReturnedValue())
  )
}

/** Gets an instruction by which the function came by the object that `value` is. */
Instruction rootOf(Instruction value) {
  result = value and
  (value instanceof Mutable or makesCopy(value)) and
  not copyStep(_, value.(Origin))
  or
  exists(Instruction earlier | result = rootOf(earlier) and not makesCopy(value) |
    liveCopyStep(earlier, value) or returnsArgument(value, earlier)
  )
}

/** Holds if `access` takes a part out of its first operand. The callee of a method is no part: its call uses it as a stop. */
predicate takes(Instruction access) {
  access instanceof @ir_load and not access = any(CallInstruction call).getCallee()
  or
  access instanceof @ir_index
  or
  access instanceof @ir_iterate
}

/** Gets the one field or key that `access` reads or assigns. */
private ContentSet exactContentOf(Instruction access) {
  result = contentOf(access) and result != ContentSet::anyElement()
}

private predicate assignsIn(IRFunction function, ContentSet content) {
  exists(Instruction store | store instanceof @ir_store or store instanceof @ir_setindex |
    function = store.getEnclosingFunction() and content = contentOf(store)
  )
}

/** Holds if `access` gives the same object each time that it is run on the one from `holder`. */
private predicate isSteadyPart(Instruction access, Instruction holder, ContentSet content) {
  takes(access) and
  isHandled(access) and
  not semantics().calls(access, _, _) and
  content = exactContentOf(access) and
  holder = unique( | | rootOf(access.getOperand(0))) and
  not assignsIn(access.getEnclosingFunction(), content)
}

/** Holds if the object from `root` is used as more than a value: it has a variable, is changed, or holds such an object. */
private predicate isHandled(Instruction root) {
  exists(Instruction user, Instruction operand |
    operand = user.getAnOperand() and root = rootOf(operand)
  |
    user instanceof @ir_write or
    user instanceof @ir_store or
    user instanceof @ir_setindex or
    user instanceof @ir_allocate or
    user instanceof @ir_call or
    user instanceof @ir_return or
    user instanceof @ir_load or
    user instanceof @ir_index or
    user instanceof @ir_iterate
  )
}

private newtype TObject =
  Made(Instruction root) {
    isHandled(root) and not isSteadyPart(root, _, _) or root instanceof @ir_parameter
  } or
  Part(Object holder, ContentSet content) {
    exists(Instruction root | isSteadyPart(_, root, content) and holder = objectFrom(root))
  }

/** Gets the object that the function came by at `root`. All the reads of `request.body` give one. */
Object objectFrom(Instruction root) {
  result = Made(root)
  or
  exists(Instruction holder, ContentSet content |
    isSteadyPart(root, holder, content) and result = Part(objectFrom(holder), content)
  )
}

/** An object, as one function knows it. */
class Object extends TObject {
  /** Gets the instruction from which on the name stands for it. Running that again, in a loop, gives another object. */
  Instruction getStart() {
    this = Made(result) or
    exists(Object holder | this = Part(holder, _) and result = holder.getStart())
  }

  /** Holds if it is read out of another, perhaps many times. */
  predicate isPart() { this = Part(_, _) }

  string toString() { result = "object" }
}

/** Gets an object that `value` may be. */
pragma[inline]
Object objectOf(Instruction value) { result = objectFrom(rootOf(value)) }

/** Gets the object that `value` certainly is. */
bindingset[value]
Object soleObjectOf(Instruction value) { result = unique( | | objectOf(value)) }
