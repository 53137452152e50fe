/**
 * Works out which characters a text cannot have in their raw form, because a test has ruled them out or they have been
 * replaced. This is how an escaper that a program has written for itself is known, whatever it is called.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Guards
private import quern.program.Nodes
private import quern.program.Patterns
private import quern.program.Semantics
private import quern.program.internal.Control
private import quern.program.internal.guards.Facts
private import quern.program.internal.guards.Lists
private import quern.program.internal.guards.Loops
private import quern.program.internal.guards.Places
private import Classes

/** Holds if `value` may be drawn from a table, as `bad` is in `for bad in "<>&"` and `for bad, good in ENTITIES.items()`. */
private predicate isDrawn(Instruction value) {
  (isMembership(_, value, _, _) or value = replacedBy(_)) and
  exists(Origin origin | origin = originOf(value) |
    origin instanceof IterateInstruction
    or
    origin instanceof IndexInstruction and isCharacter(value)
    or
    exists(collectionOf(origin))
    or
    hasTrait(makerOf(origin), "separator")
    or
    originOf([origin.(LoadInstruction).getBase(), origin.(CallInstruction).getReceiver()])
      instanceof IterateInstruction
  )
  or
  value = tableOf(_)
}

/** Gets the table by which `call` replaces characters. */
private Instruction tableOf(CallInstruction call) {
  hasTrait(call, "replaces-by-argument") and result = call.getArgument(0)
  or
  hasTrait(call, "replaces-by-receiver") and result = call.getReceiver()
}

/** Gets a probe among the strings of the table that `value` is, or is drawn from. A text of marks is a table of each. */
bindingset[value]
private string aDrawnProbe(Instruction value) {
  exists(string text | text = Ingredients<isDrawn/1>::aStringIn(value) |
    result = text and result = [aProbe(), ".."]
    or
    text.regexpMatch("(?s)[^a-zA-Z0-9]{3,}|[^a-zA-Z0-9./\\\\]{2}") and
    not text.matches("..%") and
    result = text.charAt(_) and
    result = aProbe()
  )
}

/** Holds if `low` is less than `high` once `test` has had `outcome`, or if not `isStrict` may be the same. */
private predicate orders(
  OperatorInstruction test, Instruction low, Instruction high, boolean outcome, boolean isStrict
) {
  exists(int side, boolean strictIfTrue |
    test.getName() = "<" and side = 0 and strictIfTrue = true
    or
    test.getName() = "<=" and side = 0 and strictIfTrue = false
    or
    test.getName() = ">" and side = 1 and strictIfTrue = true
    or
    test.getName() = ">=" and side = 1 and strictIfTrue = false
  |
    outcome = true and
    low = test.getOperand(side) and
    high = test.getOperand(1 - side) and
    isStrict = strictIfTrue
    or
    outcome = false and
    high = test.getOperand(side) and
    low = test.getOperand(1 - side) and
    isStrict = strictIfTrue.booleanNot()
  )
}

/** Holds if `test` compares what may be a character with the literal `mark`. */
private predicate comparesCharacter(OperatorInstruction test, Instruction checked, string mark) {
  exists(int side | side = [0, 1] |
    checked = test.getOperand(side) and mark = characterIn(test.getOperand(1 - side))
  ) and
  (isEquality(test, _, _, _) or orders(test, _, _, _, _)) and
  isCharacter(checked)
}

private predicate characterIsNot(
  Instruction test, Instruction checked, boolean outcome, string probe
) {
  exists(string mark | comparesCharacter(test, checked, mark) and probe = aProbe() |
    isEquality(test, checked, _, outcome.booleanNot()) and outcome = [true, false] and probe = mark
    or
    orders(test, _, checked, outcome, _) and probe < mark
    or
    orders(test, checked, _, outcome, _) and probe > mark
    or
    orders(test, _, _, outcome, true) and probe = mark
  )
}

/** Holds if `tested` is `text` with some marks taken out, of which `mark` is one. */
private predicate isStripped(Instruction tested, Instruction text, string mark) {
  exists(CallInstruction call, Instruction input, Instruction marks |
    marks = replacedBy(call) or hasTrait(call, "trims") and marks = call.getArgument(0)
  |
    call = rootOf(tested) and
    input = call.getReceiver() and
    isFixed(marks) and
    (
      (text = input or isStripped(input, text, _)) and mark = aFixedStringOf(marks)
      or
      isStripped(input, text, mark)
    )
  )
}

private predicate rulesOut(Instruction test, Instruction checked, boolean outcome, string probe) {
  patternRulesOut(test, checked, outcome, probe)
  or
  exists(Node item, boolean found |
    isMembership(test, item, checked, found) and outcome = found.booleanNot()
  |
    probe = [aProbe(), ".."] and isFixed(item) and probe = unique( | | aFixedStringOf(item))
    or
    probe = aDrawnProbe(item)
    or
    hasTrait(test, "any-character") and probe = aFixedStringOf(item).charAt(_) and probe = aProbe()
  )
  or
  characterIsNot(test, checked, outcome, probe)
  or
  // As in `host.replace(".", "").isalnum()`.
  exists(Instruction tested |
    semantics().modelsGuard(test, tested, outcome, "all") or isOneOfConstants(test, tested, outcome)
  |
    isStripped(tested, checked, _) and
    probe = aProbe() and
    not probe = ["a", "A"] and
    not exists(string mark | isStripped(tested, checked, mark) and exists(mark.indexOf(probe)))
  )
  or
  exists(Node list, boolean found |
    isMembership(test, checked, list, found) and isCharacter(checked)
  |
    outcome = found.booleanNot() and listsCharacter(list, probe)
  )
  or
  picksCharacter(test, checked, outcome, _) and
  probe = aProbe() and
  not picksCharacter(test, checked, outcome, probe)
}

/** Holds if `checked` is one of the characters in `list`, or the one that `list` is, once `test` has had `outcome`. */
private predicate picksCharacter(
  Instruction test, Instruction checked, boolean outcome, string probe
) {
  exists(Node list | isMembership(test, checked, list, outcome) and listsCharacter(list, probe)) and
  isCharacter(checked)
  or
  comparesCharacter(test, checked, probe) and
  isEquality(test, checked, _, outcome) and
  probe = aProbe()
}

private module Tests implements FactsSig {
  predicate finds(Instruction test, Instruction checked, boolean outcome, string probe) {
    rulesOut(test, checked, outcome, probe)
  }

  predicate suffices(Instruction test, Instruction checked, boolean outcome) {
    leavesNoText(test, checked, outcome) and not picksCharacter(test, checked, outcome, _)
  }
}

/** Gets what `call` puts in the place of what it replaces. */
private Instruction aReplacementOf(CallInstruction call) {
  exists(replacedBy(call)) and
  result = call.getAnArgument() and
  result != replacedBy(call) and
  (isFixed(result) or exists(semantics().functionAt(result)))
  or
  hasTrait(call, "joins-elements") and
  exists(replacedBy(call)) and
  result = call.getReceiver() and
  isFixed(result)
}

/** Holds if `probe` may still be there after `call`, though perhaps with a backslash or a second one before it. */
bindingset[call, probe]
private predicate putsBack(CallInstruction call, string probe) {
  exists(string text | text = aFixedStringOf(aReplacementOf(call)) |
    exists(text.indexOf(probe))
    or
    text.regexpMatch("(?s).*(\\$[&\\d{]|\\\\(\\d|g<)).*")
    or
    probe = "/" and text = "\\"
  )
  or
  // It may be the system's separator.
  probe = "/" and not exists(aReplacementOf(call)) and not exists(aDrawnProbe(replacedBy(call)))
}

/** Holds if no language has a way to escape `probe` that keeps it. */
private predicate mustGo(string probe) { probe = ["<", "\n", "/", ".", "..", "{"] }

private predicate replaces(CallInstruction call, string probe) {
  (
    probe = [aProbe(), ".."] and
    forex(string pattern | replacesAll(call, pattern) |
      pattern = probe or pattern.length() > 1 and UsedPatterns::findsEach(pattern, probe)
    )
    or
    probe = aDrawnProbe(replacedBy(call))
    or
    // As in `new RegExp(bad, "g")`.
    probe = aDrawnProbe(originOf(replacedBy(call)).(CallInstruction).getArgument(0))
  ) and
  not (mustGo(probe) and putsBack(call, probe))
  or
  probe = aDrawnProbe(tableOf(call))
  or
  // As in `ENTITIES.get(c, c)`, which gives `c` only where the table has nothing for it.
  exists(Instruction table | isLookupOrSelf(call, table) |
    probe = Ingredients<isLookupTable/1>::aStringIn(table) and probe = aProbe()
  )
}

private predicate isLookupOrSelf(CallInstruction call, Instruction table) {
  hasTrait(call, "entry-or-default") and
  originOf(call.getArgument(0)) = originOf(call.getArgument(1)) and
  table = call.getReceiver()
}

private predicate isLookupTable(Instruction table) { isLookupOrSelf(_, table) }

/** Gets the list of which `value` is one chosen element, as in `parts[-1]`. */
private Instruction takenFrom(Instruction value) {
  result = value.(IndexInstruction).getOperand(0) and not visits(_, _, value)
  or
  hasTrait(value, "takes-element") and result = value.(CallInstruction).getReceiver()
}

/** Holds if `value` is without `probe` since it has been replaced, here or in the helpers that made the value. */
predicate isCleared(Instruction value, string probe) {
  replaces(value, probe)
  or
  exists(Instruction mark | splits(originOf(takenFrom(value)), _, mark) |
    probe = aFixedStringOf(mark) and probe = aProbe()
  )
  or
  exists(Instruction input | isCleared(input, probe) |
    keeps(input, value)
    or
    input = sameTextOf(value)
    or
    input = [value.(CallInstruction).getReceiver(), value.(CallInstruction).getAnArgument()] and
    (
      exists(replacedBy(value)) or
      hasTrait(value, ["replaces-first", "substring", "splits", "trims"])
    ) and
    not exists(aFixedStringOf(aReplacementOf(value)).indexOf(probe.regexpFind("[/.]", _, _)))
    or
    input = value.(PhiInstruction).getAnOperand() and
    (
      // A loop over a table runs at least once.
      exists(Instruction whole | visits(value.getBlock(), whole, _)) and
      exists(aDrawnProbe(replacedBy(originOf(input)))) and
      value.getBlock() = dominator*(input.getBlock())
      or
      forall(Instruction other | other = value.getAnOperand() | isClearedOrFixed(other, probe))
    )
    or
    exists(IRFunction function | input = function.getAReturnedValue() |
      semantics().calls(value, function, _) and
      forall(Instruction other | other = value.(InvokeNode).getATarget().getAReturnedValue() |
        isClearedOrFixed(other, probe)
      )
    )
  )
}

bindingset[value, probe]
private predicate isClearedOrFixed(Instruction value, string probe) {
  isCleared(value, probe) or
  isConstant(value) or
  isTestedFor(value, probe) or
  value = aUniversalBarrier()
}

private predicate isTestedFor(Instruction value, string probe) {
  value = Facts<Tests>::getAValue(probe)
}

/** Holds if `value` does not have `probe` in its raw form. The probe is a character that attacks need, or `..`. */
predicate lacks(Instruction value, string probe) {
  isCleared(value, probe) or isTestedFor(value, probe)
}
