/** How an object gets from one instruction to another within a function, also by way of what the function calls. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.Control
private import quern.program.internal.Summaries
private import Captures
private import Writes

/** Holds if `copy` gives a new object with the contents of its operand, as assigning a structure does in Go. */
predicate makesCopy(Instruction copy) { any(AdditionalFlowStep step).copies(copy) }

/** Holds if a field or an element gets a copy of `value`, which is a structure. */
predicate isCopiedIn(Instruction value) { any(AdditionalFlowStep step).isCopiedIn(value) }

/** What a function gets from its caller: a parameter, or a variable that it shares with the caller. */
class Input extends Instruction {
  Input() { this instanceof ParameterInstruction or passesVariable(_, _, this) }
}

/** Holds if `call` gives the value of `argument` to its callee, as `input`. */
predicate gives(Instruction call, Instruction argument, Input input) {
  passes(call, argument, input)
  or
  exists(IRVariable variable | passesVariable(call, variable, input) |
    argument = definitionBefore(variable, call)
  )
}

/** Holds if `call` may give back `argument` itself, as `builder.add(x)` gives its receiver. */
predicate returnsArgument(Instruction call, Instruction argument) {
  summaryValue(argument, call) and
  (argument = call.getAnOperand() or argument = call.(CallInstruction).getReceiver())
  or
  exists(Instruction returned | isReturned(returned) and gives(call, argument, inputIn(returned)))
}

/** Holds if `call` gives back its receiver and nothing else. So a long chain such as `b.add(x).add(y)` is about one object. */
predicate isChained(CallInstruction call) {
  returnsArgument(call, call.getReceiver()) and
  forex(IRFunction method | semantics().calls(call, method, _) | returnsOnlyReceiver(method))
}

private predicate returnsOnlyReceiver(IRFunction method) {
  isReturned(method.getParameter(-1)) and
  forex(Origin returned | returned = originOf(method.getAReturnedValue()) |
    returned = method.getParameter(-1)
    or
    isChained(returned) and
    method.getParameter(-1) = unique( | | originOf(returned.(CallInstruction).getReceiver()))
  )
}

/** Holds if `later` may be the very object that `earlier` is. */
pragma[inline]
predicate sameObjectStep(Instruction earlier, Instruction later) {
  (liveCopyStep(earlier, later) or returnsArgument(later, earlier) or isAssignedIn(earlier, later)) and
  not makesCopy(later)
}

/** Holds if `read` may give what the closure of `call` has assigned. The call stands for that, as it does for its result. */
private predicate isAssignedIn(CallInstruction call, ReadInstruction read) {
  call = definitionBefore(_, read)
}

private predicate isReturned(Instruction value) {
  value = lastAssignmentIn(_, _)
  or
  exists(ReturnInstruction exit | value = exit.getOperand(0))
  or
  exists(Instruction later | isReturned(later) and sameObjectStep(value, later))
}

/** Gets an input of its own function that `value` may be. */
Input inputIn(Instruction value) {
  result = value
  or
  exists(Instruction earlier | result = inputIn(earlier) and sameObjectStep(earlier, value))
  or
  // It was put into something, and is taken out again.
  exists(Instruction container, ContentSet taken, ContentSet put |
    holdsInput(originOf(container), put, result) and
    reads(value, container, taken) and
    mayOverlap(taken, put)
  )
}

private predicate holdsInput(Origin holder, ContentSet content, Input input) {
  exists(Instruction value, Instruction container |
    input = inputIn(value) and puts(_, value, content, container) and holder = originOf(container)
  ) and
  not holder instanceof ParameterInstruction and
  holder.getEnclosingFunction() = input.getEnclosingFunction()
}

/** Holds if `access` takes a part out of its first operand. The callee of a method is no part: its call uses it as a stop. */
predicate takes(Instruction access) {
  access instanceof LoadInstruction and not access = any(CallInstruction call).getCallee()
  or
  access instanceof IndexInstruction
  or
  access instanceof IterateInstruction
}

/** Holds if `value` is what `container` has as `content`: by a load, a model, or a getter of the program. */
predicate reads(Instruction value, Instruction container, ContentSet content) {
  takes(value) and container = value.getOperand(0) and content = contentOf(value)
  or
  modelledRead(container, content, value)
  or
  exists(Input input | returnsPart(input, content) and gives(value, container, input))
}

/** As `reads`, where `value` can be nothing else: it is a load, or the call of a getter that does no more. */
bindingset[value]
predicate onlyReads(Instruction value, Instruction container, ContentSet content) {
  takes(value) and
  not semantics().calls(value, _, _) and
  container = value.getOperand(0) and
  content = contentOf(value)
  or
  exists(IRFunction getter, LoadInstruction load |
    getter = unique(IRFunction function | semantics().calls(value, function, _)) and
    load = unique( | | getter.getAReturnedValue()) and
    content = contentOf(load) and
    passes(value, container, unique( | | originOf(load.getBase())))
  )
}

private predicate returnsPart(Input input, ContentSet content) {
  exists(Instruction part, Instruction container |
    isReturned(part) and reads(part, container, content) and input = inputIn(container)
  )
}

/** Holds if `place` puts `value` into `container` as `content`: by a store, a model, a setter or a constructor. */
predicate puts(Instruction place, Instruction value, ContentSet content, Instruction container) {
  writes(place, value, content, container)
  or
  fills(value, content, container) and place = container
  or
  exists(Input given, Input keeper | keeps(keeper, content, given) and gives(place, value, given) |
    gives(place, container, keeper)
    or
    keeper.(ParameterInstruction).getPosition() = -1 and
    semantics().constructs(place, keeper.getEnclosingFunction()) and
    container = place
  )
  or
  exists(Input given | returnsHolder(given, content) and gives(place, value, given)) and
  container = place
}

private predicate keeps(Input keeper, ContentSet content, Input given) {
  exists(Instruction value, Instruction container |
    puts(_, value, content, container) and given = inputIn(value) and keeper = inputIn(container)
  )
}

private predicate returnsHolder(Input given, ContentSet content) {
  exists(Instruction value, Instruction container |
    puts(_, value, content, container) and given = inputIn(value) and isReturned(container)
  )
}

/** Holds if the callee may hold on to `argument` in a way that `puts` does not tell: deep inside something, or in a shared place. */
predicate isRetained(Instruction call, Instruction argument) {
  exists(Input input | retains(input) and gives(call, argument, input))
}

private predicate retains(Input input) {
  exists(Instruction value | input = inputIn(value) |
    isRetained(_, value) or
    semantics().sharesField(value, _) or
    exists(Instruction holder | puts(_, value, _, holder) and isKeptElsewhere(originOf(holder)))
  )
}

/** Holds if `holder` is found inside something else, or comes to be there. */
bindingset[holder]
private predicate isKeptElsewhere(Origin holder) {
  reads(holder, _, _)
  or
  exists(Instruction value |
    holder = originOf(value) and not holder instanceof ParameterInstruction
  |
    puts(_, value, _, _) or
    isRetained(_, value) or
    semantics().sharesField(value, _) or
    isCaptured(value, _)
  )
}

/** Holds if `entry`, in one function, may have what `write` assigns to its variable in another. */
predicate isCaptured(WriteInstruction write, EntryInstruction entry) {
  sharedVariableStep(write, entry)
  or
  // A closure gave the variable its object, and the function that declares it comes to read it.
  not isPassed(entry.getVariable()) and
  write = entry.getVariable().getAWrite() and
  write.getEnclosingFunction() != entry.getEnclosingFunction()
}
