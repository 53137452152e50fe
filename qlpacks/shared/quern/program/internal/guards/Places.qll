/**
 * Says which instructions give the same value, so that a test of one counts for the others. A place is a root, which is
 * the first instruction to have some value, and a path of parts from there: `form.user["name"]` is `/user/name` of `form`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import quern.program.internal.memory.Writes

/** Holds if `later` certainly has the value of `earlier`. */
pragma[inline]
predicate keeps(Instruction earlier, Instruction later) {
  earlier = later.getOperand(0) and
  (
    later instanceof ReadInstruction
    or
    later instanceof WriteInstruction
    or
    later instanceof RefineInstruction
    or
    later instanceof CopyInstruction and not exists(later.getOperand(1))
  )
}

private Instruction unrefined(RefineInstruction refine) {
  result = refine.getOperand(0) and not result instanceof RefineInstruction
  or
  result = unrefined(refine.getOperand(0))
}

/** Gets a definition that meets others at `phi`. A test makes no new one. */
private Instruction aChoiceOf(PhiInstruction phi) {
  exists(Instruction operand | operand = phi.getAnOperand() |
    if operand instanceof RefineInstruction then result = unrefined(operand) else result = operand
  ) and
  result != phi
}

/** Holds if `value` is what was chosen at `choice`, where values of several origins meet. */
private predicate isChosenAt(Instruction choice, Instruction value) {
  value = choice and
  (
    strictcount(aChoiceOf(choice)) > 1 or
    choice instanceof EntryInstruction or
    exists(choice.(CopyInstruction).getOperand(1))
  ) and
  count(originOf(choice)) != 1
  or
  exists(Instruction earlier | isChosenAt(choice, earlier) |
    keeps(earlier, value)
    or
    earlier = aChoiceOf(value) and
    forall(Instruction other | other = aChoiceOf(value) | isChosenAt(choice, other))
  )
}

pragma[inline]
private predicate isSoleOrigin(Origin origin, Instruction value) {
  origin = originOf(value) and
  not exists(Origin other | other = originOf(value) and other != origin)
}

/** Gets the first instruction to have the value of `value`. */
pragma[inline]
Instruction rootOf(Instruction value) { isSoleOrigin(result, value) or isChosenAt(result, value) }

/** Holds if `access` reads the part called `name` of `base`, and would give the same if it were run again. */
pragma[inline]
predicate readsPart(Instruction access, Instruction base, string name) {
  base = access.(LoadInstruction).getBase() and name = access.(LoadInstruction).getName()
  or
  base = access.(IndexInstruction).getOperand(0) and name = keyOf(access)
  or
  gets(access, base, name)
  or
  readsAtCounter(access, base, name)
}

/** Holds if `access` reads what `whole` has at `position`, as `whole[position]` and `whole.charAt(position)` do. */
predicate readsAt(Instruction access, Instruction whole, Instruction position) {
  whole = access.(IndexInstruction).getOperand(0) and position = access.getOperand(1)
  or
  hasTrait(access, "character-at") and
  whole = access.(CallInstruction).getReceiver() and
  position = access.(CallInstruction).getArgument(0)
}

/** Each `text[i]` in one round of a loop is the same part. */
private predicate readsAtCounter(Instruction access, Instruction base, string name) {
  exists(Instruction position, PhiInstruction counter |
    readsAt(access, base, position) and counter = rootOf(position)
  |
    name = "[" + counter.getVariable().getName() + counter.getLocation().getStartLine() + "]"
  )
}

/** As in `user.getName()`, `query.get("name")` and `request.getParameter("name")`. */
private predicate gets(CallInstruction call, Instruction base, string name) {
  exists(string method | isGetter(call, method) and base = call.getReceiver() |
    not exists(call.getAnArgument()) and name = propertyOf(method)
    or
    exists(string key | key = fixedKey(call.getArgument(0)) |
      if method = ["get", "Get"] then name = key else name = method + "(" + key + ")"
    )
  )
}

private predicate isGetter(CallInstruction call, string method) {
  method = call.getCalleeName() and (method.matches(["get%", "Get%"]) or hasTrait(call, "steady"))
}

bindingset[accessor]
private string propertyOf(string accessor) {
  exists(string rest | rest = accessor.regexpCapture("(?:[gG]et_?(?=.))?(.+)", 1) |
    result = rest.prefix(1).toLowerCase() + rest.suffix(1)
  )
}

bindingset[value]
private predicate isPartOf(Instruction value, Instruction root, string path) {
  exists(Instruction base, string name | readsPart(value, base, name) |
    root = rootOf(base) and path = "/" + name
  )
}

/** Holds if `value` is at `path` from `root`, which is as far back as three parts lead. */
bindingset[value]
predicate isAt(Instruction value, Instruction root, string path) {
  exists(Instruction first | first = rootOf(value) |
    // A variable keeps what it was given, whatever happens to the field that this came from.
    (first != value or not readsPart(first, _, _)) and root = first and path = ""
    or
    exists(Instruction second, string last | isPartOf(first, second, last) |
      not readsPart(second, _, _) and root = second and path = last
      or
      exists(Instruction third, string middle | isPartOf(second, third, middle) |
        not readsPart(third, _, _) and root = third and path = middle + last
        or
        exists(string start | isPartOf(third, root, start) and path = start + middle + last)
      )
    )
  ) and
  not root instanceof ConstantInstruction
}

/** Gets the text that `call` gives again: in another case, without blanks around it, or as another type. */
Instruction sameTextOf(CallInstruction call) {
  hasTrait(call, "same-text") and
  if exists(call.getArgument(0)) and not hasTrait(call, "of-receiver")
  then result = call.getArgument(0) and not exists(call.getArgument(1))
  else result = call.getReceiver()
}

private Instruction anEarlierFormOf(Instruction call) {
  result = sameTextOf(call) or result = anEarlierFormOf(rootOf(sameTextOf(call)))
}

/** Gets `value`, or a text that it is another form of. */
bindingset[value]
Instruction aFormOf(Instruction value) { result = value or result = anEarlierFormOf(rootOf(value)) }

/** Holds if `call` cuts `text` wherever it has `mark`. */
predicate splits(CallInstruction call, Instruction text, Instruction mark) {
  hasTrait(call, "splits") and text = call.getReceiver() and mark = call.getArgument(0)
  or
  hasTrait(call, "splits-first") and text = call.getArgument(0) and mark = call.getArgument(1)
}

/** Holds if `place` may give the part `name` of what `pointer` is a value that is no literal. `*` is any part. */
predicate assignsPart(Instruction place, Instruction pointer, string name) {
  exists(ContentSet set | writes(place, _, set, pointer) |
    name = [set.getAStoreContent().asPropertyName(), set.getAStoreContent().asKey()]
    or
    set = ContentSet::anyElement() and name = "*"
  )
  or
  merges(place, _, pointer, _) and name = "*"
  or
  exists(ParameterInstruction parameter |
    assignsPartOf(parameter, name) and passes(place, pointer, parameter)
  )
}

private predicate assignsPartOf(ParameterInstruction parameter, string name) {
  exists(Instruction pointer | assignsPart(_, pointer, name) and parameter = originOf(pointer))
}

/** Holds if `store` assigns `value` to the part `name` of what `pointer` is. */
predicate setsPart(Instruction store, Instruction pointer, string name, Instruction value) {
  pointer = store.(StoreInstruction).getBase() and
  name = store.(StoreInstruction).getName() and
  value = store.(StoreInstruction).getValue()
  or
  pointer = store.(SetIndexInstruction).getOperand(0) and
  name = keyOf(store) and
  value = store.getOperand(2)
  or
  pointer = store.(CallInstruction).getReceiver() and
  name = propertySetBy(store) and
  value = store.(CallInstruction).getArgument(0)
}

private string propertySetBy(CallInstruction call) {
  result = propertyOf(call.getCalleeName().regexpCapture("[sS]et_?(.+)", 1))
}

/** Holds if `store` assigns a literal to the part `name` of an object that is there already. */
predicate setsLiteral(Instruction store, Instruction pointer, string name) {
  exists(Instruction value | setsPart(store, pointer, name, value) and isFixed(value)) and
  not pointer instanceof AllocateInstruction
}
