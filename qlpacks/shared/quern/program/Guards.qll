/** Provides the values that a test has shown to be safe. */

private import Constants
private import Patterns
private import quern.ir.Instructions
private import quern.ir.Values
private import internal.guards.Facts
private import internal.guards.Lists
private import internal.guards.Loops
private import internal.guards.Places
private import internal.guards.Truth
private import internal.guards.Types
private import internal.text.Classes
private import Nodes
private import Semantics

/** Holds if `checked` is safe once `test` has had `outcome`. */
signature predicate guardChecksSig(Node test, Node checked, boolean outcome);

/** Holds if `test` has `outcome` when its two operands, `a` and `b` in either order, are equal. */
predicate isEquality = comparesForEquality/4;

/**
 * Provides the nodes that a kind of test makes safe. The test counts through negations and variables, and through the
 * functions that answer, throw or return an error by it. One of a field counts until the field is assigned again.
 */
module Guarded<guardChecksSig/3 guardChecks> {
  private module Tests implements FactsSig {
    predicate finds(Instruction test, Instruction checked, boolean outcome, string fact) {
      guardChecks(test, checked, outcome) and fact = ""
    }

    predicate areAboutText() { none() }
  }

  /** Gets a node that is safe. */
  Node getANode() { result = Facts<Tests>::getAValue(_) }
}

/**
 * As `Guarded`, for a test of what a text says. It also counts for the text before it was trimmed or put in another case,
 * and together with the tests that leave no choice, as in `name == "" || isPlain(name)`.
 */
module TextGuarded<guardChecksSig/3 guardChecks> {
  private module Tests implements FactsSig {
    predicate finds(Instruction test, Instruction checked, boolean outcome, string fact) {
      guardChecks(test, checked, outcome) and fact = ""
    }

    predicate suffices = leavesNoText/3;
  }

  /** Gets a node that is safe. */
  Node getANode() { result = Facts<Tests>::getAValue(_) }
}

/** INTERNAL: Do not use. As `isEquality`, also for a call such as `a.equals(b)` or `string.Equals(a, b)`. */
predicate isSameAs(Node test, Node a, Node b, boolean outcome) {
  isEquality(test, a, b, outcome)
  or
  exists(InvokeNode call | call = test and outcome = true and a != b |
    a = anOperandOf(call) and b = anOperandOf(call)
  )
}

/** The flag in `a.equals(b, true)` is not compared. */
private Node anOperandOf(InvokeNode equals) {
  hasTrait(equals, "equals") and
  result = [equals.getReceiver(), equals.getArgument([0, 1])] and
  not result.(ConstantInstruction).getKind() = "boolean"
}

/** Holds if `checked` is one of some literals once `test` has had `outcome`. */
predicate isOneOfConstants(Node test, Node checked, boolean outcome) {
  exists(Node other | isSameAs(test, checked, other, outcome) and isFixed(other)) and
  not checked instanceof ConstantInstruction
  or
  exists(Instruction list | isMembership(test, checked, list, outcome) and isFixedCollection(list))
  or
  exists(Node changed | isOneOfConstants(test, changed, outcome) and checked = sameTextOf(changed))
}

/** Holds if `test` has `outcome` when `item` is in `whole`, which may be a collection or a text. */
predicate isMembership(Node test, Node item, Node whole, boolean outcome) {
  (
    test.(OperatorInstruction).getName() = "in" and outcome = true
    or
    test.(OperatorInstruction).getName() = "not in" and outcome = false
  ) and
  item = test.getOperand(0) and
  whole = test.getOperand(1)
  or
  exists(CallInstruction call |
    call = test and
    hasTrait(call, "contains") and
    item = call.getArgument(0) and
    whole = call.getReceiver() and
    outcome = true
  )
  or
  exists(CallInstruction call |
    call = test and hasTrait(call, "first-contains-second") and outcome = true
  |
    whole = call.getArgument(0) and item = call.getArgument(1)
  )
}

/** Holds if `test` has `outcome` when `text` starts with `prefix`. */
predicate isPrefixTest(Node test, Node text, Node prefix, boolean outcome) {
  exists(CallInstruction call | call = test and outcome = true |
    hasTrait(call, "starts-with") and text = call.getReceiver() and prefix = call.getArgument(0)
    or
    hasTrait(call, "first-starts-with-second") and
    text = call.getArgument(0) and
    prefix = call.getArgument(1)
  )
  or
  exists(Instruction compared, Instruction other | isEquality(test, compared, other, outcome) |
    exists(CallInstruction call | call = originOf(compared) and text = call.getReceiver() |
      hasTrait(call, "position") and
      other.(ConstantInstruction).getValue() = "0" and
      prefix = call.getArgument(0)
      or
      hasTrait(call, "substring") and aConstantOf(call.getArgument(0)) = "0" and prefix = other
      or
      hasTrait(call, "character-at") and aConstantOf(call.getArgument(0)) = "0" and prefix = other
    )
    or
    compared instanceof IndexInstruction and
    keyOf(compared) = "0" and
    text = compared.getOperand(0) and
    prefix = other
  )
}

/** Gets the name of a kind of barrier. */
signature string kindSig();

/** Provides the nodes that models make safe for one kind of sink. */
module ModelledBarrier<kindSig/0 kind> {
  private predicate guards(Node test, Node checked, boolean outcome) {
    semantics().modelsGuard(test, checked, outcome, kind())
    or
    // As in `name == basename(name)`.
    exists(Node other | semantics().models(originOf(other), "barrier", kind()) |
      isSameAs(test, checked, other, outcome)
    )
  }

  /** Gets such a node. */
  Node getANode() {
    semantics().models(result, "barrier", kind()) or result = TextGuarded<guards/3>::getANode()
  }
}

/** Holds if `test` has `outcome` where `table` has something under `key`, as in `if (handlers[key])`. */
private predicate findsEntry(Node test, Node key, Node table, boolean outcome) {
  outcome = true and
  table = test.(IndexInstruction).getOperand(0) and
  key = test.getOperand(1) and
  isTested(test) and
  makerOf(table) instanceof AllocateInstruction
}

bindingset[value]
private predicate isTested(Instruction value) {
  value = any(BranchInstruction branch).getOperand(0) or
  follows(_, value, _) or
  value = any(ReturnInstruction exit).getOperand(0)
}

private predicate isLookedUp(Node test, Node item, Node whole, boolean outcome) {
  (
    isMembership(test, item, whole, outcome)
    or
    findsEntry(test, item, whole, outcome)
    or
    // As in `for allowed in ALLOWED: if name == allowed`.
    isSameAs(test, item, whole, outcome) and
    exists(Origin element | element = originOf(whole) |
      visits(_, _, element) or exists(collectionOf(element))
    )
  ) and
  not isConstant(item)
}

private predicate isSearched(Instruction whole) { isLookedUp(_, _, whole, _) }

/** What is found in a collection is as safe as that is. So it must be the program's own, such as a list from its settings. */
private predicate isListed(Node test, Node checked, boolean outcome) {
  exists(Node whole |
    isLookedUp(test, checked, whole, outcome) and Ingredients<isSearched/1>::isProgramsOwn(whole)
  )
}

/** INTERNAL: Do not use. Holds if a character is looked for in `list`, a text or collection of the program that has `probe`. */
predicate listsCharacter(Instruction list, string probe) {
  exists(string text | text = aStringSearchedFor(list) and hasProbe(text, probe) |
    probe = text or not isLiteralCollection(list)
  )
}

private string aStringSearchedFor(Instruction list) {
  isMembership(_, any(Node item | isCharacter(item)), list, _) and
  result = Ingredients<isSearched/1>::aStringIn(list)
}

private predicate hasProbe(string text, string probe) {
  text = aStringSearchedFor(_) and probe = aProbe() and exists(text.indexOf(probe))
}

private predicate isLiteralCollection(Instruction list) {
  isSearched(list) and
  (isFixedCollection(list) or makerOf(list) instanceof AllocateInstruction)
}

/** A filter that keeps each `.` keeps `..`, though each character is one of a few. */
bindingset[test, checked]
private predicate letsPathMarkThrough(Node test, Node checked) {
  isCharacter(checked) and
  exists(Node other |
    isEquality(test, checked, other, _) and characterIn(other) = [".", "/"]
    or
    isMembership(test, checked, other, _) and listsCharacter(other, [".", "/"])
  )
}

/** Holds if `call` puts a library's test to each element of `whole`, as in `name.All(char.IsLetter)`. */
private predicate isGivenPlainTest(CallInstruction call, Instruction whole) {
  exists(LoadInstruction test | test = call.getAnArgument() |
    hasTrait(test, "accepts-plain")
    or
    hasTrait(test, "contains") and isFixedCollection(test.getBase())
  ) and
  if exists(call.getArgument(1))
  then whole = call.getAnArgument() and not hasTrait(whole, "accepts-plain")
  else whole = call.getReceiver()
}

/** Such tests are so many that they count only where another test meets them, as in `name == null || isPlain(name)`. */
private predicate findsMissing(Instruction test, Instruction checked, boolean outcome) {
  isEquality(test, checked, any(ConstantInstruction missing | missing.getKind() = "null"), outcome)
}

private predicate leavesNoChoice(Node test, Node checked, boolean outcome) {
  (isOneOfConstants(test, checked, outcome) or isListed(test, checked, outcome)) and
  not letsPathMarkThrough(test, checked) and
  not findsMissing(test, checked, outcome)
  or
  restrictsCharacters(test, checked, outcome)
  or
  isScalarTest(test, checked, outcome)
  or
  isGivenPlainTest(test, checked) and quantifies(test, outcome, true)
  or
  semantics().modelsGuard(test, checked, outcome, "all")
}

/** INTERNAL: Do not use. Holds if `checked` is empty, or harmless for every query, once `test` has had `outcome`. */
predicate leavesNoText(Instruction test, Instruction checked, boolean outcome) {
  leavesNoChoice(test, checked, outcome)
  or
  findsMissing(test, checked, outcome)
  or
  checked = test and
  outcome = false and
  (test = any(BranchInstruction branch).getOperand(0) or follows(_, test, true))
  or
  hasTrait(test, "tests-empty") and follows(test, checked, true) and outcome = true
}

/** Gets a node at which no taint of any kind is left. */
Node aUniversalBarrier() {
  semantics().models(result, "barrier", "all")
  or
  result = TextGuarded<leavesNoChoice/3>::getANode()
  or
  result instanceof UniversalSanitizer
  or
  findsOnlyDigits(result)
  or
  isGivenPlainTest(result, _) and hasTrait(result, "keeps-matching")
  or
  isFalsy(result)
}

private predicate isFalsy(RefineInstruction refine) {
  isNamed(refine, "false") and refine.getOperand(1) instanceof ReadInstruction
  or
  exists(ReadInstruction checked, boolean outcome |
    findsMissing(refine.getOperand(1), checked, outcome) and isNamed(refine, outcome.toString())
  |
    checked.getVariable() = refine.getVariable()
  )
}

/** Extend this to stop the taint of every configuration. */
abstract class UniversalSanitizer extends Node { }
