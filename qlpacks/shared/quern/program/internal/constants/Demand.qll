/** The instructions whose values matter, and what each is computed from. The search starts at tests and keys. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Rules
private import Tables

/** Holds if it would be of use to know that `value` is a constant. */
predicate isAsked(Instruction value) {
  value = any(BranchInstruction branch).getOperand(0)
  or
  isKey(value) and not value instanceof ConstantInstruction
  or
  exists(Instruction user | dependsOn(user, value))
}

/** Holds if `key` chooses an element of a collection. */
predicate isKey(Instruction key) {
  key = [any(IndexInstruction read).getOperand(1), any(SetIndexInstruction write).getOperand(1)]
  or
  exists(CallInstruction call, string path |
    semantics().summarises(call, path, _, _) or semantics().summarises(call, _, path, _)
  |
    key = call.getArgument(keyPositionIn(path))
  )
  or
  exists(CallInstruction call | key = call.getArgument(0) |
    listMethodModel(call.getCalleeName(), 1, ["get", "remove-at"]) or
    listMethodModel(call.getCalleeName(), 2, ["insert", "set"])
  )
  or
  key =
    any(CallInstruction call | listMethodModel(call.getCalleeName(), 2, "insert-at-second"))
        .getArgument(1)
  or
  exists(CallInstruction call |
    hasTrait(call, "replaces-entry") and key = call.getArgument(0)
    or
    hasTrait(call.getArgument(0), "replaces-entry-of-argument") and key = call.getArgument(1)
  )
}

private int keyPositionIn(string path) {
  (semantics().summarises(_, path, _, _) or semantics().summarises(_, _, path, _)) and
  result = path.regexpCapture(".*KeyedBy\\[(\\d+)\\].*", 1).toInt()
}

/** Holds if the value of `user` may be found from that of `value`. */
predicate dependsOn(Instruction user, Instruction value) {
  value = sourceOf(user)
  or
  isAsked(user) and value = user.(PhiInstruction).getAnOperand()
  or
  value = [inputOf(user, _), holderOf(user), keyUsedBy(user), aReturnBehind(user).getOperand(0)]
  or
  value = anItemBehind(user)
}

/** Gets a `return` of the function that `use` calls, if that is one such as `def limit(): return 40`. */
ReturnInstruction aReturnBehind(Instruction use) {
  exists(IRFunction function |
    isAsked(use) and
    function = rules().soleTargetOf(use) and
    isPlain(function) and
    function = result.getEnclosingFunction()
  )
}

/** A function with parameters that always gives one answer is mostly a stub, as `boolean exists(String name)` may be. */
private predicate isPlain(IRFunction function) {
  function = rules().soleTargetOf(_) and
  not hasParameters(function) and
  not syntax_flags(function.getAst(), ["async", "generator"]) and
  not function = any(YieldInstruction yield).getEnclosingFunction() and
  // What Go defers may change the result.
  not function = any(ClosureInstruction closure).getEnclosingFunction()
}

/** Gets the collection that `user` may take a part of, measure or search. */
Instruction holderOf(Instruction user) {
  isAsked(user) and
  (
    user instanceof LoadInstruction or
    user instanceof IndexInstruction or
    isNamed(user.(IterateInstruction), _)
  ) and
  result = user.getOperand(0)
  or
  computes(user, ["length", "contains", "index-of", "item-at"], _) and result = inputOf(user, 0)
}

/** Gets the key under which `user` takes a part of its holder, as in `a[key]` and `a.get(key)`. */
Instruction keyUsedBy(Instruction user) {
  isAsked(user) and result = user.(IndexInstruction).getOperand(1)
  or
  computes(user, "item-at", 1) and result = inputOf(user, 1)
}

/** Gets the instruction whose value `use` passes on, perhaps as another type. */
Instruction sourceOf(Instruction use) {
  isAsked(use) and
  (
    (
      use instanceof ReadInstruction or
      use instanceof WriteInstruction or
      use instanceof RefineInstruction or
      isNamed(use.(CopyInstruction), ["cast", "present", "(convert)"])
    ) and
    result = use.getOperand(0) and
    not isAssignedFromAfar(use.getVariable())
    or
    result = capturedBy(use)
    or
    hasTrait(use, "freezes") and result = use.(CallInstruction).getArgument(0)
  )
  or
  result = rules().definitionOf(use)
}

/** A closure may run between any assignment and any read. */
private predicate isAssignedFromAfar(IRVariable variable) {
  variable.getAWrite().getEnclosingFunction() != variable.getEnclosingFunction()
}

/** Gets the one assignment to a variable of an outer function, if no path leaves that out. */
bindingset[entry]
private Instruction capturedBy(EntryInstruction entry) {
  exists(IRVariable variable, IRFunction owner |
    variable = entry.getVariable() and
    owner = variable.getEnclosingFunction() and
    owner != entry.getEnclosingFunction() and
    result = unique( | | variable.getAWrite()) and
    owner = result.getEnclosingFunction()
  |
    result.getBlock().dominates(closureIn(owner, entry.getEnclosingFunction()).getBlock())
    or
    isOnEveryPath(result)
  )
}

/** Holds if the function of `place` cannot return without having come to it. */
bindingset[place]
predicate isOnEveryPath(Instruction place) {
  forall(ReturnInstruction exit | place.getEnclosingFunction() = exit.getEnclosingFunction() |
    place.getBlock().dominates(exit.getBlock())
  )
}

private IRFunction outerOf(IRFunction function) {
  result = function.getClosure().getEnclosingFunction()
}

bindingset[owner, inner]
private Instruction closureIn(IRFunction owner, IRFunction inner) {
  result = outerOf*(inner).getClosure() and owner = result.getEnclosingFunction()
}

/** Holds if `user` computes `operation`, from inputs up to the position `last`. */
predicate computes(Instruction user, string operation, int last) {
  isAsked(user) and
  operation = operationOf(user) and
  last = max(int position | exists(operandOf(user, position)))
}

Instruction inputOf(Instruction user, int position) {
  computes(user, _, _) and result = operandOf(user, position)
}

bindingset[user]
private string operationOf(Instruction user) {
  exists(string name | name = user.(OperatorInstruction).getName() |
    if name = ["in", "not in"]
    then textMethodModel("(in)", result)
    else
      if name = "^" and not exists(user.getOperand(1)) and textMethodModel("(^)", _)
      then textMethodModel("(^)", result)
      else if name = "slice" then result = sliceBy(user.getOperand(1)) else result = name
  )
  or
  user instanceof IndexInstruction and textMethodModel("(index)", result)
  or
  not semantics().calls(user, _, _) and
  not exists(user.(CallInstruction).getLabelled(_)) and
  (
    result = functionAt(user)
    or
    not exists(functionAt(user)) and
    textMethodModel([user.(CallInstruction).getCallee(), user].(LoadInstruction).getName(), result)
  )
}

/** Gets the operation for Python's `[a:b]`, `[a:]` or `[:b]`. */
private string sliceBy(OperatorInstruction bounds) {
  exists(string labels |
    bounds.getName() = ":" and
    labels =
      strictconcat(int index, string label |
        isLabelled(bounds, index, label)
      |
        label, " " order by index
      )
  |
    labels = "lower upper" and result = "slice"
    or
    labels = "lower" and result = "slice-from"
    or
    labels = "upper" and result = "slice-to"
  )
}

/** Gets what a library's function computes from its arguments, as `len` and `strings.HasPrefix` do. */
private string functionAt(Instruction call) {
  exists(string trait | hasTrait(call, trait) and result = trait.regexpCapture("computes-(.*)", 1))
}

/** Gets an input of `user`. The text or collection that it is about comes first. */
bindingset[user]
private Instruction operandOf(Instruction user, int position) {
  if user instanceof CallInstruction
  then
    if exists(functionAt(user))
    then result = user.(CallInstruction).getArgument(position)
    else (
      position = 0 and result = user.(CallInstruction).getReceiver()
      or
      result = user.(CallInstruction).getArgument(position - 1)
    )
  else
    if user.(OperatorInstruction).getName() = ["in", "not in"]
    then result = user.getOperand(1 - position)
    else
      if user.(OperatorInstruction).getName() = "slice"
      then (
        position = 0 and result = user.getOperand(0)
        or
        result = user.getOperand(1).getOperand(position - 1)
      ) else result = user.getOperand(position)
}
