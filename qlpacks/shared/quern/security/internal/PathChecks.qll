/** The tests that keep a path inside a folder. */

private import quern.ir.Instructions
private import quern.program.internal.Calls
private import quern.program.internal.guards.Facts
private import quern.program.internal.guards.Loops
private import quern.program.internal.guards.Places
private import Prelude

private predicate excludesParents(Node test, Node path, boolean outcome) {
  exists(InvokeNode call | excludesParents(test, call, outcome) |
    hasTrait(call, "normalises-arguments") and path = call.getAnArgument()
  )
  or
  exists(Node dots, Node whole, boolean found |
    isMembership(test, dots, whole, found) and
    aFixedStringOf(dots).matches("..%") and
    outcome = found.booleanNot()
  |
    // As in `".." in path.split("/")` and `".." in path.parts`.
    path = whole
    or
    exists(Origin parts | parts = originOf(whole) |
      splits(parts, path, _)
      or
      parts.(LoadInstruction).getName() = ["parts", "pathComponents"] and path = parts.getOperand(0)
    )
  )
  or
  exists(string pattern |
    isPatternTest(test, pattern, path) and
    pattern.regexpMatch("[^a-z]*\\\\\\.[^a-z]*") and
    outcome = false
  )
}

private predicate excludesLeadingParents(Node test, Node path, boolean outcome) {
  exists(Node prefix, boolean found |
    isPrefixTest(test, path, prefix, found) and
    startsWithDots(prefix) and
    outcome = found.booleanNot()
  )
}

private predicate startsWithDots(Node text) {
  isPrefixTest(_, _, text, _) and
  aFixedStringOf([text, originOf(text).(OperatorInstruction).getOperand(0)].(Instruction))
      .regexpMatch("\\.|\\.\\.[/\\\\]?")
}

private predicate isNotParent(Node test, Node name, boolean outcome) {
  exists(Node other, boolean found | outcome = found.booleanNot() |
    isSameAs(test, name, other, found) and aStringOf(other) = ".."
    or
    isMembership(test, name, other, found) and aStringOf(makerOf(other).getAnOperand()) = ".."
  )
}

/** Holds if `name` is each of the names that a path is made of, in turn. */
bindingset[name]
private predicate isEachSegment(Node name) {
  exists(Instruction parts |
    visits(_, parts, originOf(name)) or parts = collectionOf(originOf(name))
  |
    splits(originOf(parts), _, _)
  )
}

private predicate excludesRoot(Node test, Node path, boolean outcome) {
  hasTrait(test, "tests-absolute") and transforms(path, test) and outcome = false
  or
  exists(Node prefix, boolean found | isPrefixTest(test, path, prefix, found) |
    aStringOf(prefix) = "/" and outcome = found.booleanNot()
  )
}

/** Holds if `path` starts with some folder once `test` has had `outcome`. That says little until it has no `..`. */
private predicate hasPrefix(Node test, Node path, boolean outcome) {
  exists(Node prefix |
    isPrefixTest(test, path, prefix, outcome) and
    not startsWithDots(prefix) and
    not aStringOf(prefix) = "/"
  )
  or
  // As in `commonpath([root, path]) == root`.
  exists(InvokeNode common, Node compared |
    hasTrait(common, "common-path") and
    common = originOf(compared) and
    isEquality(test, compared, _, outcome) and
    path = originOf(common.getArgument(0)).(AllocateInstruction).getAnOperand()
  )
  or
  // As in `root in path.parents`.
  exists(Node parents |
    isMembership(test, _, parents, outcome) and isAncestry(originOf(parents), path, "parents")
  )
  or
  // As in `path.parent == root`.
  exists(Node parent |
    isSameAs(test, parent, _, outcome) and
    (
      isAncestry(originOf(parent), path, "parent")
      or
      hasTrait(originOf(parent), "parent-path") and transforms(path, originOf(parent))
    )
  )
  or
  // As in `file.getPath().startsWith(root)`.
  exists(Node text, Origin form | hasPrefix(test, text, outcome) and form = rootOf(text) |
    hasTrait(form, "path-form") and
    path = [form.(InvokeNode).getReceiver(), form.(LoadInstruction).getBase()]
  )
  or
  // As in `(path + "/").startsWith(root)`.
  exists(OperatorInstruction longer | hasPrefix(test, longer, outcome) |
    longer.getName() = "+" and path = longer.getOperand(0)
  )
}

pragma[inline]
private predicate isAncestry(LoadInstruction field, Node path, string name) {
  field.getName() = name and path = field.getBase()
}

/** Holds if the way from some folder to `path` does not start by going up, once `test` has had `outcome`. */
private predicate isReachedDownwards(Node test, Node path, boolean outcome) {
  exists(Node way, InvokeNode call |
    excludesLeadingParents(test, way, outcome) or excludesParents(test, way, outcome)
  |
    call = [originOf(way), originOf(originOf(way).(IterateInstruction).getOperand(0))] and
    (
      hasTrait(call, "relative-path") and path = call.getArgument(1)
      or
      hasTrait(call, "relative-path-of-first") and path = call.getArgument(0)
    )
  )
}

/** Holds if `path` has all of `part` in it. */
pragma[inline]
private predicate isBuiltFrom(Origin path, Node part) {
  path.(OperatorInstruction).getName() = ["+", "concat", "/", "%"] and part = path.getAnOperand()
  or
  isTagged(path, "component") and part = path.getOperand(0)
  or
  // As in `path, root = realpath(path), realpath(root)`.
  part =
    path.(IterateInstruction).getOperand(0).(AllocateInstruction).getOperand(keyOf(path).toInt())
  or
  part = sameTextOf(path)
  or
  hasTrait(path, ["joins-path", "normalised-path", "normalises-arguments", "path-form"]) and
  part =
    [
      path.(InvokeNode).getAnArgument(), path.(InvokeNode).getReceiver(),
      path.(LoadInstruction).getBase()
    ]
}

/**
 * Gets `tested`, or something that has gone into it whole: `name` for `realpath(join(root, name))`. It `isNormalised` if
 * its `..` have been resolved on the way.
 */
private Node anIngredientOf(Node tested, boolean isNormalised) {
  result = tested and
  (
    hasPrefix(_, tested, _) and isNormalised = false
    or
    isReachedDownwards(_, tested, _) and isNormalised = true
  )
  or
  exists(Origin path, boolean later | path = rootOf(anIngredientOf(tested, later)) |
    isBuiltFrom(path, result) and
    (
      if hasTrait(path, ["normalised-path", "normalises-arguments"])
      then isNormalised = true
      else isNormalised = later
    )
    or
    result = unique( | | path.(InvokeNode).getATarget().getAReturnedValue()) and
    isNormalised = later
    or
    // Back out of a helper that has made the path, to the call that this test is about.
    exists(InvokeNode call |
      call = rootOf(anIngredientOf(tested, _)) and passes(call, result, path)
    ) and
    isNormalised = later
  )
}

private module PathTests implements FactsSig {
  predicate finds(Instruction test, Instruction path, boolean outcome, string fact) {
    excludesParents(test, path, outcome) and fact = "without-parents"
    or
    excludesLeadingParents(test, path, outcome) and fact = "without-leading-parents"
    or
    isNotParent(test, path, outcome) and
    (if isEachSegment(path) then fact = "without-parents" else fact = "not-parent")
    or
    excludesRoot(test, path, outcome) and fact = "relative"
    or
    hasPrefix(test, path, outcome) and fact = "prefixed"
    or
    exists(Node tested |
      hasPrefix(test, tested, outcome) or isReachedDownwards(test, tested, outcome)
    |
      path = anIngredientOf(tested, true) and
      path.getEnclosingFunction() = tested.getEnclosingFunction() and
      fact = "confined"
    )
    or
    semantics().modelsGuard(test, path, outcome, "path-injection") and fact = "confined"
  }

  bindingset[path]
  Instruction aSharerOf(Instruction path, string fact) {
    fact = "confined" and isBuiltFrom(rootOf(path), result)
  }

  /** `path == root` goes with a test of the prefix `root + "/"`, which leaves the root itself out. */
  predicate suffices(Instruction test, Instruction path, boolean outcome) {
    leavesNoText(test, path, outcome) or isSameAs(test, path, _, outcome)
  }
}

/** Gets a path of which a test has found `fact`. One that is `confined` stays in its folder once it is resolved. */
Node aPathThatIs(string fact) { result = Facts<PathTests>::getAValue(fact) }
