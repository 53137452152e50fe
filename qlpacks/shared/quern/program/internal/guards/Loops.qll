/** The loops and calls that put each element of something to a test. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import quern.program.internal.Control
private import Places

private predicate isJoin(IRBlock block) { strictcount(block.getAPredecessor()) > 1 }

bindingset[block]
private IRBlock joinAbove(IRBlock block) {
  exists(IRBlock parent | parent = block.getImmediateDominator() |
    if isJoin(parent) then result = parent else result = parent.getImmediateDominator()
  )
}

/** Holds if the loop that starts each round at `header` takes each element of `whole` as `element`. */
predicate visits(IRBlock header, Instruction whole, Instruction element) {
  whole = element.(IterateInstruction).getOperand(0) and
  not isNamed(element, _) and
  header = joinAbove(element.getBlock())
  or
  exists(Instruction position, PhiInstruction counter | readsAt(element, whole, position) |
    counter = rootOf(position) and aConstantOf(counter) = "0" and header = counter.getBlock()
  )
  or
  // As in `for (p = text; *p; p++)`.
  exists(PhiInstruction pointer |
    isNamed(pointer.getAnOperand().(WriteInstruction).getOperand(0).(CopyInstruction), "(offset)") and
    whole = element.(IndexInstruction).getOperand(0) and
    keyOf(element) = "0"
  |
    whole.getVariable() = pointer.getVariable() and header = pointer.getBlock()
  )
}

/** Gets a block that ends a round of the loop at `header`. */
IRBlock aLatchOf(IRBlock header) {
  visits(header, _, _) and controlStep(result, header) and header = dominator*(result)
}

/** Gets the block that comes after the loop at `header` has run out of elements. */
IRBlock endOf(IRBlock header) {
  exists(aLatchOf(header)) and
  controlStep(header, result) and
  not result = header.getExceptionalSuccessor() and
  not isOnRoundOf(header, result)
}

private predicate isOnRoundOf(IRBlock header, IRBlock block) {
  block = aLatchOf(header)
  or
  exists(IRBlock later |
    isOnRoundOf(header, later) and later != header and block = dominator(later)
  )
}

/** Holds if, once `call` has had `outcome`, its test has had `each` for every element. The other outcome says so of some. */
predicate quantifies(CallInstruction call, boolean outcome, boolean each) {
  hasTrait(call, "all-match") and outcome = true and each = true
  or
  hasTrait(call, "any-match") and outcome = false and each = false
  or
  hasTrait(call, "none-match") and outcome = true and each = false
}

/** Gets the test in `all(test for x in xs)`. */
Instruction comprehendedBy(CallInstruction call) {
  quantifies(call, _, _) and
  exists(SetIndexInstruction add |
    add.getOperand(0).(AllocateInstruction) = originOf(call.getArgument(0)) and
    result = add.getOperand(2)
  )
}

/** Holds if the value from `root` has values under its keys. A loop may have tested only the keys. */
bindingset[root]
predicate isTable(Instruction root) {
  exists(Instruction use | root = rootOf(use) |
    exists(IndexInstruction entry | use = entry.getOperand(0) and not visits(_, _, entry))
    or
    exists(CallInstruction call | use = call.getReceiver() |
      call.getCalleeName() = ["items", "values", "get"]
    )
    or
    use = any(CallInstruction call).getLabelled("**")
  )
}

/** Holds if `value` may be one character of a text. */
predicate isCharacter(Instruction value) { takesCharacter(originOf(value)) }

private predicate takesCharacter(Origin origin) {
  origin instanceof IterateInstruction and not isTagged(origin, "component")
  or
  origin instanceof IndexInstruction and not exists(aStringOf(origin.getOperand(1)))
  or
  hasTrait(origin, "character-at")
  or
  origin.(ParameterInstruction).getEnclosingFunction() = aCharacterFunction()
}

/** Gets a function that is given one element at a time. */
private IRFunction aCharacterFunction() {
  exists(CallInstruction call |
    quantifies(call, _, _) or hasTrait(call, ["visits-characters", "keeps-matching"])
  |
    result = semantics().functionAt(call.getAnArgument())
  )
  or
  exists(CallInstruction call | visits(_, _, originOf(call.getArgument(0))) |
    semantics().calls(call, result, _) and not exists(call.getArgument(1))
  )
}

/** Gets the function that decides which elements `call` keeps. */
IRFunction filterOf(CallInstruction call) {
  hasTrait(call, "keeps-matching") and result = semantics().functionAt(call.getAnArgument())
}

/** Gets the collection whose elements a library gives, one at a time, to the parameter `element`. */
Instruction collectionOf(ParameterInstruction element) {
  exists(CallInstruction call | quantifies(call, _, _) or hasTrait(call, "keeps-matching") |
    element = semantics().functionAt(call.getAnArgument()).getParameter(0) and
    if exists(call.getArgument(1))
    then result = call.getAnArgument() and not exists(semantics().functionAt(result))
    else result = call.getReceiver()
  )
}

/** Gets the text of the literal `value`, which in some languages is the code of a character. */
bindingset[value]
string characterIn(Instruction value) {
  exists(ConstantInstruction constant | constant = unique( | | makerOf(value)) |
    constant.getKind() = "string" and result = constant.getValue() and result.length() = 1
    or
    constant.getKind() = "number" and result = constant.getValue().toInt().toUnicode()
  )
}

/** Gets the collection of which `value` gives only what a loop over it would take. Of a table, that is the keys. */
Instruction keysOf(Instruction value) {
  result = value.(IterateInstruction).getOperand(0) and not isNamed(value, _)
  or
  value.(CallInstruction).getCalleeName() = "keys" and
  result = value.(CallInstruction).getReceiver()
}
