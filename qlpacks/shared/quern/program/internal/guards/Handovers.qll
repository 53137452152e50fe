/**
 * Carries what is known of an object's fields into the functions that it is given to, and out of those that return it:
 *
 *     def parse(form): require_word(form.order); return form
 *     def run(page): execute("order by " + page.order)      # safe, if every caller has checked the field
 *     run(parse(form))
 */

private import codeql.threatmodels.ThreatModels
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Calls
private import Places
private import Truth

/** Holds if a check in the same function has found `fact` to be true of the part of `object` at `path`. */
signature predicate checkedPartSig(Instruction object, string path, string fact);

/** Holds if `value` leaves its function. */
predicate isHandedOver(Instruction value) { passes(_, value, _) or value = answerOf(_, _) }

module Handovers<checkedPartSig/3 isChecked> {
  /** Holds if `fact` is true of the part of `value` at `path`, or of all of it if that is empty. */
  predicate has(Instruction value, string path, string fact) {
    isChecked(value, path, fact)
    or
    exists(Instruction root | arrivesWith(root, path, fact) and root = rootOf(value) |
      not isChanged(root, path)
    )
    or
    exists(Instruction base, string whole, string name |
      has(base, whole, fact) and readsPart(rootOf(value), base, name)
    |
      name = whole.splitAt("/", 1) and path = whole.suffix(name.length() + 1)
    )
  }

  private predicate arrivesWith(Instruction root, string path, string fact) {
    exists(Instruction argument | has(argument, path, fact) and passes(_, argument, root)) and
    path != "" and
    not (currentThreatModel("library") and semantics().isPublic(root.getEnclosingFunction())) and
    forall(Instruction argument | passes(_, argument, root) |
      has(argument, path, fact) or isConstant(argument)
    )
    or
    exists(Instruction call, IRFunction function, string part |
      returnsWith(function, part, path, fact) and
      function = soleTargetOf(call) and
      root = resultOf(call, part)
    )
  }

  private predicate returnsWith(IRFunction function, string part, string path, string fact) {
    has(answerOf(anExitOf(function), part), path, fact) and
    path != "" and
    forall(ReturnInstruction exit | exit = anExitOf(function) |
      has(answerOf(exit, part), path, fact) or givesNothing(exit)
    )
  }
}

private IRFunction soleTargetOf(Instruction call) {
  result = unique(IRFunction function | semantics().calls(call, function, _))
}

/** Holds if `exit` gives no object, or gives an error beside it, as in `return page, err`. */
private predicate givesNothing(ReturnInstruction exit) {
  not exists(exit.getOperand(0))
  or
  isConstant(answerOf(exit, ["", "0"]))
  or
  truthIn(answerOf(exit, "1"), exit.getBlock()) = true and
  not answerOf(exit, "1") instanceof ConstantInstruction
}

bindingset[root, path]
private predicate isChanged(Instruction root, string path) {
  exists(string name | assignsUnder(root, name) | name = ["*", path.splitAt("/")])
}

private predicate assignsUnder(Instruction root, string name) {
  exists(Instruction pointer | assignsPart(_, pointer, name) and root = rootOfAssigned(pointer))
}

/** Gets the root that `isAt` gives `pointer`, without the cost of spelling out a path for every assignment. */
private Instruction rootOfAssigned(Instruction pointer) {
  exists(int steps | result = aboveAssigned(pointer, steps) |
    steps = 3 or not readsPart(result, _, _) or steps = 0 and result != pointer
  )
}

private Instruction aboveAssigned(Instruction pointer, int steps) {
  assignsPart(_, pointer, _) and steps = 0 and result = rootOf(pointer)
  or
  exists(Instruction base, int fewer |
    readsPart(aboveAssigned(pointer, fewer), base, _) and fewer < 3
  |
    steps = fewer + 1 and result = rootOf(base)
  )
}
