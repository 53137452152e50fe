/**
 * Works out where what a test has found is known to hold. A claim is a fact about a place. It holds after the test, where
 * all paths have it, and after a call of a function that guarantees it, through any depth of helpers:
 *
 *     def is_word(text): return text.isalnum()         # is true only if the claim holds
 *     def require_word(text):                          # returns only if it holds
 *         if not is_word(text): raise ValueError()
 *     def check(form): require_word(form.name)         # the same, for a part of its argument
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Control
private import Handovers
private import Loops
private import Places
private import Truth

/** The tests, and what they find. */
signature module FactsSig {
  /** Holds if `fact` is true of `checked` once `test` has had `outcome`. */
  predicate finds(Instruction test, Instruction checked, boolean outcome, string fact);

  /** Holds if any fact is true of `checked` once `test` has had `outcome`. It counts where others meet it. */
  default predicate suffices(Instruction test, Instruction checked, boolean outcome) { none() }

  /** Holds if `fact` follows from `first` and `second` together. */
  default predicate combine(string first, string second, string fact) { none() }

  /** Gets something that has gone into `value`, and that `fact` is true of if it is of `value`. */
  bindingset[value]
  default Instruction aSharerOf(Instruction value, string fact) { none() }

  /** Holds if a test of `text.trim()` or `text.lower()` counts for `text`. */
  default predicate areAboutText() { any() }
}

/** The end of a path that stands for each element that a loop takes. */
private string each() { result = "/*" }

module Facts<FactsSig Tests> {
  /** Holds if a test, a call or a loop may find `fact` to be true of the part of `value` at `path`. */
  private predicate isSaidOf(Instruction value, string path, string fact) {
    Tests::finds(_, value, _, fact) and path = ""
    or
    exists(Claim inner | isAboutArgument(_, inner, value) and inner = MakeClaim(_, path, fact))
    or
    exists(Claim inner | isAboutElement(inner, value) and fact = inner.getFact() and path = each())
  }

  private predicate isSaidAt(
    Instruction value, string path, string fact, Instruction root, string wholePath
  ) {
    isSaidOf(value, path, fact) and
    exists(Instruction form, string start |
      form = [value, Tests::aSharerOf(value, fact)]
      or
      Tests::areAboutText() and form = aFormOf(value)
    |
      isAt(form, root, start) and wholePath = start + path
      or
      // What is true of each part of a text is true of it all, but for the mark that it was split at.
      exists(Instruction text, Instruction mark |
        path = each() and splits(rootOf(form), text, mark) and not fact = aFixedStringOf(mark)
      |
        isAt(text, root, start) and wholePath = start
      )
    ) and
    // A recursive function would make paths without end.
    not exists(wholePath.indexOf("/", 5, 0))
  }

  private newtype TClaim =
    MakeClaim(Instruction root, string path, string fact) {
      isSaidAt(_, _, fact, root, path)
      or
      exists(string part | isSaidAt(_, _, part, root, path) and Tests::combine(part, _, fact))
    }

  private class Claim extends TClaim {
    Instruction getRoot() { this = MakeClaim(result, _, _) }

    string getPath() { this = MakeClaim(_, result, _) }

    string getFact() { this = MakeClaim(_, _, result) }

    string toString() { result = this.getFact() }
  }

  private Claim claimOf(Instruction value, string path, string fact) {
    exists(Instruction root, string wholePath | isSaidAt(value, path, fact, root, wholePath) |
      result = MakeClaim(root, wholePath, fact)
    )
  }

  private Claim aClaimAbout(Instruction element) {
    exists(Instruction root, string path | isElementAt(element, root, path) |
      result = MakeClaim(root, path, _)
    )
  }

  private predicate leadsToClaim(Instruction root, string path) {
    exists(string whole | exists(MakeClaim(root, whole, _)) |
      path = [whole, whole.prefix(whole.indexOf("/"))]
    )
  }

  /** Holds if `value` is at a place that a claim is about, or on the way to one. */
  private predicate isPlaced(Instruction value, Instruction root, string path) {
    leadsToClaim(root, path) and path = "" and root = rootOf(value)
    or
    exists(Instruction base, string start, string name, Instruction access |
      isPlaced(base, root, start) and
      readsPart(access, base, name) and
      path = start + "/" + name and
      leadsToClaim(root, path) and
      access = rootOf(value)
    )
  }

  private predicate isAbout(Claim claim, Instruction value) {
    exists(Instruction root, string path | isPlaced(value, root, path) |
      claim = MakeClaim(root, path, _)
      or
      claim = MakeClaim(root, path + each(), _) and not isTable(rootOf(value))
    )
    or
    exists(Instruction root, string path | isPlaced(keysOf(value), root, path) |
      claim = MakeClaim(root, path + each(), _)
    )
  }

  /** Holds if `claim` holds once `test` has had `outcome`. */
  private predicate shows(Instruction test, boolean outcome, Claim claim) {
    exists(Instruction checked, string fact | Tests::finds(test, checked, outcome, fact) |
      claim = claimOf(checked, "", fact)
    )
    or
    exists(Instruction checked |
      isAbout(claim, checked) and Tests::suffices(test, checked, outcome)
    )
    or
    exists(Instruction inner, boolean innerOutcome | shows(inner, innerOutcome, claim) |
      exists(boolean flips |
        follows(test, inner, flips) and outcome = innerOutcome.booleanXor(flips)
      )
      or
      (keeps(inner, test) or inner = rootOf(test.(EntryInstruction))) and outcome = innerOutcome
      or
      // Of a library's results, the first is the answer. If it has none to give, the second is an error.
      isTagged(test.(IterateInstruction), "component") and
      inner = test.getOperand(0) and
      not semantics().calls(inner, _, _) and
      if hasTrait(inner, "fails-unless-true")
      then keyOf(test) = "1" and outcome = innerOutcome.booleanNot()
      else (
        keyOf(test) = "0" and outcome = innerOutcome
      )
    )
    or
    mayShow(test, outcome, claim) and
    forall(IRBlock earlier | controlStep(earlier, test.getBlock()) |
      showsFrom(test, earlier, outcome, claim)
    )
    or
    exists(Instruction call, string part |
      callShows(call, part, outcome, claim) and test = resultOf(call, part)
    )
    or
    quantifierShows(test, outcome, claim)
    or
    exists(Instruction problems | holdsOrIsNotedIn(claim, problems, test.getBlock()) |
      problems = rootOf(test.(ReadInstruction)) and outcome = false
    )
    or
    exists(Instruction root, string path, string first, string second, string fact |
      (Tests::combine(first, second, fact) or Tests::combine(second, first, fact)) and
      shows(test, outcome, MakeClaim(root, path, second)) and
      claim = MakeClaim(root, path, fact)
    |
      holdsIn(MakeClaim(root, path, first), test.getBlock()) or
      shows(test, outcome, MakeClaim(root, path, first))
    )
  }

  /** As in `isFine = check(a) && b`, and in a flag that is cleared where a check fails. */
  private predicate mayShow(PhiInstruction phi, boolean outcome, Claim claim) {
    shows(phi.getAnOperand(), outcome, claim) and isAnswer(phi)
    or
    holdsOnEdge(claim, _, phi.getBlock()) and
    isFlag(phi, outcome.booleanNot()) and
    outcome = [true, false]
  }

  private predicate showsFrom(PhiInstruction phi, IRBlock earlier, boolean outcome, Claim claim) {
    mayShow(phi, outcome, claim) and
    controlStep(earlier, phi.getBlock()) and
    (
      holdsOnEdge(claim, earlier, phi.getBlock())
      or
      exists(Instruction value | value = incoming(phi, earlier) |
        shows(value, outcome, claim) or truthIn(value, earlier) = outcome.booleanNot()
      )
    )
  }

  /** Holds if `claim` holds once `step` has been run. */
  private predicate settles(Instruction step, Claim claim) {
    exists(Instruction test, boolean outcome |
      shows(test, outcome, claim) and asserts(step, test, outcome)
    )
    or
    insistsAt(step, _, claim) and
    forall(IRFunction function | semantics().calls(step, function, _) |
      insistsAt(step, function, claim)
    )
    or
    resets(step, claim)
  }

  /** Holds if `store` puts a literal in the place that `claim` is about. */
  private predicate resets(Instruction store, Claim claim) {
    exists(Instruction pointer, Instruction root, string path, string name |
      isPlaced(pointer, root, path) and setsLiteral(store, pointer, name)
    |
      claim = MakeClaim(root, path + "/" + name, _)
    )
  }

  /** Holds if going from `block` to `next` shows that `claim` holds, whatever was known before. */
  private predicate startsOnEdge(Claim claim, IRBlock block, IRBlock next) {
    exists(BranchInstruction branch, boolean outcome | shows(branch.getOperand(0), outcome, claim) |
      block = branch.getBlock() and next = block.getSuccessor(outcome)
    )
    or
    exists(Claim inner, Instruction whole, Instruction element |
      holdsAfterEachRound(inner, block) and visits(block, whole, element) and next = endOf(block)
    |
      inner = aClaimAbout(element) and
      claim = claimOf(whole, each(), inner.getFact())
      or
      // As in `for bad in ["..", "/"]: if bad in name: raise`. Such a list is not empty.
      claim = inner and (isFixedCollection(whole) or isFixed(whole))
    )
  }

  private predicate holdsAfterEachRound(Claim claim, IRBlock header) {
    holdsOnEdge(claim, aLatchOf(header), header) and
    forall(IRBlock latch | latch = aLatchOf(header) | holdsOnEdge(claim, latch, header))
  }

  private predicate holdsOnEdge(Claim claim, IRBlock block, IRBlock next) {
    startsOnEdge(claim, block, next)
    or
    holdsIn(claim, block) and controlStep(block, next)
    or
    exists(Instruction step | settles(step, claim) and block = step.getBlock()) and
    controlStep(block, next) and
    not next = block.getExceptionalSuccessor()
  }

  /** Holds if every path to the start of `block` has shown `claim`. */
  private predicate holdsIn(Claim claim, IRBlock block) {
    holdsIn(claim, dominator(block))
    or
    holdsOnEdge(claim, _, block) and
    forall(IRBlock earlier | controlStep(earlier, block) | holdsOnEdge(claim, earlier, block))
  }

  /** Holds if every path to `block` has shown `claim`, or has added to `problems`, as `if not ok: errors.append(..)` does. */
  private predicate holdsOrIsNotedIn(Claim claim, Instruction problems, IRBlock block) {
    holdsOrIsNotedIn(claim, problems, dominator(block))
    or
    holdsOrIsNotedOnEdge(claim, problems, _, block) and
    forall(IRBlock earlier | controlStep(earlier, block) |
      holdsOrIsNotedOnEdge(claim, problems, earlier, block)
    )
  }

  private predicate holdsOrIsNotedOnEdge(
    Claim claim, Instruction problems, IRBlock block, IRBlock next
  ) {
    exists(IRBlock test | startsOnEdge(claim, test, _) and mayLeadToNote(test, problems) |
      startsOnEdge(claim, block, next) or notes(block, problems) and controlStep(block, next)
    )
    or
    holdsOrIsNotedIn(claim, problems, block) and controlStep(block, next)
  }

  private predicate holdsAtExit(Claim claim, ReturnInstruction exit) {
    holdsIn(claim, exit.getBlock())
    or
    exists(Instruction step | settles(step, claim) and exit.getBlock() = step.getBlock())
  }

  /** Holds if `function` returns only where `claim` holds. */
  private predicate insists(IRFunction function, Claim claim) {
    holdsAtExit(claim, anExitOf(function)) and
    forall(ReturnInstruction exit | exit = anExitOf(function) | holdsAtExit(claim, exit))
  }

  /** Holds if `claim` holds where what `exit` gives as `part` has `outcome`. */
  private predicate exitShows(ReturnInstruction exit, string part, boolean outcome, Claim claim) {
    shows(answerOf(exit, part), outcome, claim)
    or
    callShows(exit.getOperand(0), part, outcome, claim)
  }

  private predicate mayVouch(IRFunction function, string part, boolean outcome, Claim claim) {
    exitShows(anExitOf(function), part, outcome, claim)
    or
    holdsAtExit(claim, anExitOf(function)) and
    isSeenByCallers(function, claim.getRoot()) and
    exists(ReturnInstruction other | other = anExitOf(function) |
      outcome = truthOfExit(other, part).booleanNot()
    )
  }

  /** Holds if `claim` holds whenever the result of `function` as `part` has `outcome`. */
  private predicate vouches(IRFunction function, string part, boolean outcome, Claim claim) {
    mayVouch(function, part, outcome, claim) and
    forall(ReturnInstruction exit | exit = anExitOf(function) |
      holdsAtExit(claim, exit) or
      exitShows(exit, part, outcome, claim) or
      truthOfExit(exit, part) = outcome.booleanNot()
    )
  }

  private predicate guarantees(IRFunction function, Claim claim) {
    insists(function, claim) or vouches(function, _, _, claim)
  }

  private predicate isAboutArgument(Instruction call, Claim inner, Instruction argument) {
    exists(ParameterInstruction parameter |
      guarantees(parameter.getEnclosingFunction(), inner) and
      parameter = parameterFor(inner.getRoot()) and
      passes(call, argument, parameter)
    )
  }

  /** Gets what `inner`, which `function` guarantees, means at `call`. One about a captured variable means the same. */
  private Claim outside(Instruction call, IRFunction function, Claim inner) {
    guarantees(function, inner) and
    semantics().calls(call, function, _) and
    (
      exists(Instruction argument | isAboutArgument(call, inner, argument) |
        result = claimOf(argument, inner.getPath(), inner.getFact())
      )
      or
      inner.getRoot().getEnclosingFunction() != function and
      inner.getRoot().getFile() = call.getFile() and
      result = inner
    )
  }

  private predicate insistsAt(Instruction call, IRFunction function, Claim claim) {
    exists(Claim inner | insists(function, inner) and claim = outside(call, function, inner))
  }

  private predicate vouchesAt(
    Instruction call, IRFunction function, string part, boolean outcome, Claim claim
  ) {
    exists(Claim inner |
      vouches(function, part, outcome, inner) and claim = outside(call, function, inner)
    )
  }

  private predicate callShows(Instruction call, string part, boolean outcome, Claim claim) {
    vouchesAt(call, _, part, outcome, claim) and
    forall(IRFunction function | semantics().calls(call, function, _) |
      vouchesAt(call, function, part, outcome, claim)
    )
  }

  /** Holds if `claim` holds where the test that `call` puts to an element has had `outcome`. */
  private predicate elementShows(CallInstruction call, boolean outcome, Claim claim) {
    shows(comprehendedBy(call), outcome, claim)
    or
    quantifies(call, _, _) and
    vouches(semantics().functionAt(call.getAnArgument()), "", outcome, claim)
  }

  /** Holds if `claim` is about whichever element of `whole` a loop or a quantifier has come to. */
  private predicate isAboutElement(Claim claim, Instruction whole) {
    exists(IRBlock header, Instruction element |
      holdsAfterEachRound(claim, header) and
      visits(header, whole, element) and
      claim = aClaimAbout(element)
    )
    or
    exists(CallInstruction call |
      elementShows(call, _, claim) and
      whole = quantifiedBy(call, claim.getRoot()) and
      claim.getPath() = ""
    )
  }

  private predicate quantifierShows(CallInstruction call, boolean outcome, Claim claim) {
    exists(Claim inner, Instruction root, boolean found, boolean whenAll, boolean ofEach |
      elementShows(call, found, inner) and
      inner = MakeClaim(root, _, _) and
      quantifies(call, whenAll, ofEach)
    |
      if exists(quantifiedBy(call, root))
      then
        found = ofEach and
        outcome = whenAll and
        inner.getPath() = "" and
        claim = claimOf(quantifiedBy(call, root), each(), inner.getFact())
      else (
        // As in `ALLOWED.some((start) => url.startsWith(start))`.
        claim = inner and
        if found = ofEach then outcome = whenAll else outcome = whenAll.booleanNot()
      )
    )
  }

  /** Holds if `place` may put something else in the place that `claim` is about. */
  private predicate spoils(Instruction place, Claim claim) {
    exists(Instruction pointer, Instruction root, string start, string name, string path |
      isPlaced(pointer, root, start) and
      assignsPart(place, pointer, name) and
      claim = MakeClaim(root, path, _)
    |
      (path + "/").indexOf(start + "/" + name + "/") = 0
      or
      name = "*" and path.indexOf(start + "/") = 0
    ) and
    not settles(place, claim)
  }

  /** Holds if `place` has spoiled `claim`, and nothing in its block before `index` has settled that again. */
  bindingset[index]
  private predicate isSpoiledBefore(Claim claim, IRBlock block, int index) {
    exists(int since |
      spoils(block.getInstruction(since), claim) or isSpoiledIn(claim, block) and since = -1
    |
      since < index and
      not exists(int later |
        settles(block.getInstruction(later), claim) and since < later and later < index
      )
    )
  }

  private predicate isSpoiledIn(Claim claim, IRBlock block) {
    exists(IRBlock earlier | isSpoiledBefore(claim, earlier, 2147483647) |
      controlStep(earlier, block) and not startsOnEdge(claim, earlier, block)
      or
      earlier = madeIn(block)
    )
  }

  bindingset[claim, value]
  private predicate holdsAt(Claim claim, Instruction value) {
    holdsIn(claim, value.getBlock())
    or
    exists(Instruction step | settles(step, claim) and step.getBlock() = value.getBlock() |
      step.getIndexInBlock() < value.getIndexInBlock()
    )
  }

  private predicate holdsThroughout(Claim claim, IRFunction function) {
    isAbout(claim, any(Instruction use | use.getEnclosingFunction() = function)) and
    function != claim.getRoot().getEnclosingFunction() and
    holdsAt(claim, makingOf*(function.getClosure()))
  }

  private predicate hasCheckedPart(Instruction object, string path, string fact) {
    exists(Claim claim, Instruction root, string start, string whole |
      isPlaced(object, root, start) and
      isHandedOver(object) and
      claim = MakeClaim(root, whole, fact)
    |
      whole.indexOf(start + "/") = 0 and
      path = whole.suffix(start.length()).replaceAll(each(), "") and
      path != "" and
      holdsAt(claim, object) and
      not isSpoiledBefore(claim, object.getBlock(), object.getIndexInBlock())
    )
  }

  /** Gets a value of which `fact` is known to be true. */
  Instruction getAValue(string fact) {
    Handovers<hasCheckedPart/3>::has(result, "", fact)
    or
    exists(Claim claim |
      isAbout(claim, result) and
      fact = claim.getFact() and
      (holdsAt(claim, result) or holdsThroughout(claim, result.getEnclosingFunction()))
    |
      not spoils(_, claim) and not resets(_, claim)
      or
      // Where the place changes, a variable may still have what was there before.
      readsPart(result, _, _) and
      not isSpoiledBefore(claim, result.getBlock(), result.getIndexInBlock())
    )
    or
    exists(IRFunction test | test = filterOf(result) |
      vouches(test, "", true, MakeClaim(test.getParameter(0), "", fact))
    )
  }
}

private predicate isElementAt(Instruction element, Instruction root, string path) {
  visits(_, _, element) and (isAt(element, root, path) or root = element and path = "")
}

/** Gets the block that makes the function which starts with `entry`. */
private IRBlock madeIn(IRBlock entry) {
  exists(IRFunction function |
    entry = function.getEntryBlock() and result = function.getClosure().getBlock()
  )
}

/** Gets the closure of the function in which `closure` is made. */
private Instruction makingOf(ClosureInstruction closure) {
  result = closure.getEnclosingFunction().getClosure()
}

/** Holds if `phi` chooses among values of which one is a literal with `truth`. */
private predicate isFlag(PhiInstruction phi, boolean truth) {
  truth = truthOf(phi.getAnOperand().(WriteInstruction).getOperand(0)) and isAnswer(phi)
}

/** Gets the parameter that `root` is, unless a default has taken its place. */
bindingset[root]
private ParameterInstruction parameterFor(Instruction root) {
  result =
    unique(Origin origin | origin = originOf(root) and not origin instanceof ConstantInstruction)
  or
  root = resultIn(result)
}

/** Gets the one value, other than literals, that a function leaves in its `out` parameter. */
private Instruction resultIn(ParameterInstruction out) {
  result =
    unique(Instruction root |
      exists(SetIndexInstruction store | isTagged(store, "whole") and out = store.getOperand(0) |
        root = rootOf(store.getOperand(2)) and not root instanceof ConstantInstruction
      )
    )
}

bindingset[function, root]
private predicate isSeenByCallers(IRFunction function, Instruction root) {
  exists(parameterFor(root)) or root.getEnclosingFunction() != function
}

bindingset[exit]
private boolean truthOfExit(ReturnInstruction exit, string part) {
  result = truthIn(answerOf(exit, part), exit.getBlock())
  or
  not exists(exit.getOperand(0)) and part = "" and result = false
}

/** Gets the collection whose elements `call` gives to its test as `element`. */
private Instruction quantifiedBy(CallInstruction call, Instruction element) {
  quantifies(call, _, _) and
  (
    result = collectionOf(element) and result = [call.getReceiver(), call.getAnArgument()]
    or
    visits(_, result, element) and
    element.getBlock() = dominator*(comprehendedBy(call).getBlock()) and
    not element.getBlock() = dominator*(call.getBlock())
  )
}
