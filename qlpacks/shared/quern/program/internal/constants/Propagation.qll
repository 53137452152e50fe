/**
 * Finds the instructions that always have one value. It goes forwards from literals, over what `Demand` asks for, and
 * gives a value only once all that it rests on is known. So a counter in a loop gets none, and nothing is taken back.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Arrivals
private import Cuts
private import Demand
private import Operations
private import Rules
private import Tables
private import Numbers
private import Values

/** Gets the way that a branch on `test` always goes. */
boolean outcomeOf(Instruction test) { result = truthOf(valueOf(test)) }

/** Gets the constant that `use` always is, as `Values` writes it. */
string valueOf(Instruction use) {
  exists(string value | value = unconverted(use) and not rules().isChangeable(use) |
    if exists(rules().typeImposedBy(use))
    then result = convert(value, rules().typeImposedBy(use))
    else result = value
  )
}

private string unconverted(Instruction use) {
  isAsked(use) and result = ofLiteral(use)
  or
  exists(AstNode enumeration, string name, Location place |
    rules().namesMember(use, enumeration, name) and place = enumeration.getLocation()
  |
    result =
      "member of " + place.getFile().getRelativePath().replaceAll(":", "") + " " +
        place.getStartLine() + " " + place.getStartColumn() + ":" + name
  )
  or
  result = valueOf(sourceOf(use))
  or
  result = agreedValueOf(use)
  or
  result = computed(use) and
  not feedsItself(use) and
  not isStepUsedAsValue(use) and
  not isSplitAndChanged(use)
  or
  result = lookedUp(use)
  or
  result = returned(use)
}

/** A phi whose edges are all closed has the values of all its operands. In a loop, that must not count upwards for ever. */
private predicate feedsItself(Instruction use) { computes(use, _, _) and dependsOnOther+(use, use) }

/** The operands of a phi that come round a loop never give it a value. */
private predicate dependsOnOther(Instruction user, Instruction value) {
  dependsOn(user, value) and not comesRound(user, value)
}

/** Lowering gives `i++` the new value, which is right only for what is assigned to `i`. */
private predicate isStepUsedAsValue(OperatorInstruction step) {
  computes(step, ["++", "--"], _) and
  exists(Instruction user |
    step = [user.getAnOperand(), user.getAnOperand().(WriteInstruction).getOperand(0)]
  |
    not exists(user.getVariable()) or user.getVariable() != step.getOperand(0).getVariable()
  )
}

/** Unlike a text, the list of its parts can be changed. */
private predicate isSplitAndChanged(Instruction split) {
  computes(split, "split", _) and
  exists(Instruction user, Instruction value |
    split = originOf(value) and value = user.getAnOperand()
  |
    not onlyReads(user, value) or rules().mayAssignThrough(user)
  )
}

private predicate isAskedPhi(PhiInstruction phi) { isAsked(phi) }

private predicate comesRound(PhiInstruction phi, Instruction operand) {
  isAsked(phi) and operand = phi.getAnOperand() and phi.getBlock().dominates(operand.getBlock())
}

/** Gets a definition that `operand` has its value from, in the loop of `phi`. */
private Instruction behind(PhiInstruction phi, Instruction operand) {
  comesRound(phi, operand) and result = operand
  or
  exists(Instruction later | later = behind(phi, operand) and later != phi |
    result = [later.(PhiInstruction).getAnOperand(), later.(RefineInstruction).getOperand(0)]
  )
}

/** Holds if the loop of `phi` only tests its variable on the way to `operand`. */
private predicate comesRoundUnchanged(PhiInstruction phi, Instruction operand) {
  comesRound(phi, operand) and not behind(phi, operand) instanceof WriteInstruction
}

private string agreedValueOf(PhiInstruction phi) {
  exists(Instruction first |
    isAsked(phi) and
    first = phi.getAnOperand() and
    not comesRound(phi, first) and
    result = valueOf(first)
  ) and
  forall(IRBlock earlier, Instruction operand |
    operand = Arrivals<isAskedPhi/1>::operandFrom(phi, earlier) and
    not comesRoundUnchanged(phi, operand)
  |
    result = valueOf(operand) or isClosed(earlier, phi.getBlock())
  )
}

private string inputValue(Instruction user, int position) {
  result = valueOf(inputOf(user, position))
}

private string computed(Instruction user) {
  exists(string operation |
    computes(user, operation, 0) and result = apply(operation, inputValue(user, 0))
    or
    exists(string a, string b, string answer |
      computes(user, operation, 1) and
      not user.(OperatorInstruction).getName() = "concat" and
      a = inputValue(user, 0) and
      b = inputValue(user, 1) and
      not (a = b and kindOf(a) = "string" and rules().comparesAddresses(user)) and
      answer = apply(operation, a, b) and
      result = answerOf(user, answer)
    )
    or
    computes(user, operation, 2) and
    result = apply(operation, inputValue(user, 0), inputValue(user, 1), inputValue(user, 2))
  )
  or
  exists(int last | computes(user, "concat", last) and result = joined(user, last))
}

bindingset[user, answer]
private string answerOf(Instruction user, string answer) {
  if user.(OperatorInstruction).getName() = "not in"
  then result = ofBoolean(truthOf(answer).booleanNot())
  else result = answer
}

/** Gets the text of `template`, up to its part at `position`. */
private string joined(OperatorInstruction template, int position) {
  computes(template, "concat", _) and position = -1 and result = ofText("")
  or
  result = ofText(textOf(joined(template, position - 1)) + printed(inputValue(template, position))) and
  not isFormatted(template, template.getOperand(position))
}

/** Holds if more than braces stand around `part`, as in `f"{size:03}"` and `f"{name!r}"`. */
bindingset[template, part]
private predicate isFormatted(Instruction template, Instruction part) {
  exists(AstNode field | field = part.getAst().getParent() and field != template.getAst() |
    field.getLocation().getEndColumn() > part.getLocation().getEndColumn() + 1
  )
}

private string lookedUp(Instruction user) {
  exists(Table table | table = sealedHolderOf(user) |
    result = valueOf(table.getEntry([writtenKeyOf(user), printed(valueOf(keyUsedBy(user)))]))
    or
    table.isSequence() and
    computes(user, "length", 0) and
    result = ofInt(strictcount(int position | exists(table.getItem(position))))
  )
  or
  computes(user, "contains", 1) and
  exists(int position | position = foundAt(user) |
    if position >= 0
    then result = answerOf(user, ofBoolean(true))
    else result = answerOf(user, ofBoolean(false))
  )
  or
  computes(user, "index-of", 1) and result = ofInt(foundAt(user))
}

/** Holds if `search` finds nothing in the first `passed` items of its table. */
private predicate passesOver(Instruction search, int passed) {
  computes(search, ["contains", "index-of"], 1) and
  exists(sealedHolderOf(search).getItem(0)) and
  passed = 0
  or
  passesOver(search, passed - 1) and matches(search, passed - 1) = false
}

private boolean matches(Instruction search, int position) {
  passesOver(search, position) and
  result = areEqual(inputValue(search, 1), valueOf(sealedHolderOf(search).getItem(position)))
}

/** Gets the position of the item that `search` finds, or -1. */
private int foundAt(Instruction search) {
  matches(search, result) = true
  or
  exists(int passed, Table table | passesOver(search, passed) and table = sealedHolderOf(search) |
    not exists(table.getItem(passed)) and
    not exists(string key | exists(table.getEntry(key)) and not key.toInt() < passed) and
    result = -1
  )
}

/** `null` and the empty text are left out: they are what a function gives that is yet to be written. */
private string returned(Instruction call) {
  result = valueOf(aReturnBehind(call).getOperand(0)) and
  not result = ["null:", "string:"] and
  forall(ReturnInstruction exit | exit = aReturnBehind(call) |
    result = valueOf(exit.getOperand(0)) or isPassedOver(exit)
  )
}
