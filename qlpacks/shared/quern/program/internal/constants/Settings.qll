/**
 * What a named constant or an entry of a settings object may hold, for questions such as whether `debug` is on. Unlike
 * `Propagation`, this asks what may be and not what must be, and it needs no models, so that models can ask it.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Rules

/** Gets what may have made `value`, and each name that it goes by on the way. */
bindingset[value]
Origin aSettingOf(Instruction value) { standsFor*(originOf(value), result) }

/** Gets what may have made `value`, behind all of its names. */
bindingset[value]
Origin aMakerOfSetting(Instruction value) {
  result = aSettingOf(value) and not standsFor(result, _)
}

private predicate standsFor(Origin use, Origin maker) {
  maker = originOf(nearbyValueOf(use))
  or
  not exists(nearbyValueOf(use)) and
  (
    exists(Instruction value | rules().mayRead(use, value) and maker = originOf(value))
    or
    exists(Instruction base, string name |
      readsEntry(use, base, name) and
      maker = originOf(optionOf(objectNamedBy(originOf(base)), name))
    )
  )
}

/** Gets a value that the function of `use` has itself given to what that reads. It puts aside what the class has. */
private Instruction nearbyValueOf(Origin use) {
  exists(StoreInstruction last | replacesFor(last, use) |
    exists(StoreInstruction store | isSameField(store, use) and not isAlwaysBefore(store, last) |
      result = store.getValue()
    )
  )
  or
  not replacesFor(_, use) and
  exists(string name, CallInstruction made | readsResult(use, made, name) |
    // As in `Options(debug=True).debug` and `Options(True).debug`.
    result = made.getNamedArgument(name)
    or
    exists(Instruction value, IRFunction constructor |
      rules().mayRead(use, value) and
      rules().names(made, constructor) and
      binds(made, constructor, 0, result, originOf(value))
    )
  )
}

pragma[noinline]
private predicate readsResult(Instruction use, CallInstruction made, string name) {
  exists(Instruction base | made = originOf(base) and readsEntry(use, base, name)) and
  exists(made.getAnArgument())
}

/** Holds if `store` and `load` are in one function, and are about one field of one object. */
private predicate isSameField(StoreInstruction store, LoadInstruction load) {
  exists(Origin object, string name, IRFunction function |
    touches(store, object, name, function) and
    touches(load, object, name, function)
  )
}

pragma[noinline]
private predicate setsLiteral(Origin object, string name, IRFunction function) {
  exists(StoreInstruction store | store.getValue() instanceof ConstantInstruction |
    object = unique( | | originOf(store.getBase())) and
    name = store.getName() and
    function = store.getEnclosingFunction()
  )
}

pragma[noinline]
private predicate touches(Instruction access, Origin object, string name, IRFunction function) {
  (access instanceof StoreInstruction or access instanceof LoadInstruction) and
  setsLiteral(object, name, function) and
  object = originOf(access.getOperand(0)) and
  isNamed(access, name) and
  function = access.getEnclosingFunction()
}

/** Holds if `store` is the last assignment that `load` certainly comes after. */
private predicate replacesFor(StoreInstruction store, LoadInstruction load) {
  isSeenBy(store, load) and
  not exists(StoreInstruction later | isSeenBy(later, load) and isAlwaysBefore(store, later))
}

private predicate isSeenBy(StoreInstruction store, LoadInstruction load) {
  isSameField(store, load) and
  isAlwaysBefore(store, load) and
  // The entries of a literal may be replaced by any function that gets it.
  not store.getBase() instanceof AllocateInstruction
}

pragma[inline]
private predicate readsEntry(Instruction use, Instruction base, string name) {
  base = use.getOperand(0) and
  name = [use.(LoadInstruction).getName(), keyOf(use.(IndexInstruction))]
  or
  exists(CallInstruction call | call = use and call.getCalleeName() = "get" |
    base = call.getReceiver() and name = call.getArgument(0).(ConstantInstruction).getValue()
  )
}

/** Gets an object with entries, such as `{debug: true}`, that `name` may be. */
private Origin objectNamedBy(Origin name) {
  result = name and
  exists(Instruction store |
    store instanceof StoreInstruction or store instanceof SetIndexInstruction
  |
    name = store.getOperand(0) and
    (name instanceof AllocateInstruction or name instanceof CallInstruction)
  )
  or
  exists(Origin earlier | result = objectNamedBy(earlier) |
    standsFor(name, earlier)
    or
    earlier = name.(CallInstruction).getArgument(0) and
    name.(CallInstruction).getCalleeName() = "freeze"
  )
}

/** Holds if `value` may be the Boolean `truth`, also by way of calls, negations and comparisons of settings. */
bindingset[value]
predicate mayBeSetTo(Instruction value, boolean truth) { mayGive(originOf(value), truth) }

private predicate mayGive(Origin use, boolean truth) {
  truth = [writtenTruthOf(use), outcomeOfComparing(use)]
  or
  exists(Origin earlier | mayGive(earlier, truth) |
    standsFor(use, earlier) or isPassedAs(earlier, use) or isReturnedTo(earlier, use)
  )
  or
  mayGive(negatedBy(use), truth.booleanNot())
}

pragma[noinline]
private boolean writtenTruthOf(ConstantInstruction literal) {
  literal.getKind() = "boolean" and
  (if literal.getValue() = "true" then result = true else result = false) and
  // Lowering makes such literals for the result of `a && b`, which says nothing of how `a` is set.
  not exists(literal.getAst().getAChild())
}

pragma[noinline]
private predicate binding(Instruction argument, ParameterInstruction parameter) {
  exists(CallInstruction call, IRFunction function |
    rules().names(call, function) and binds(call, function, 0, argument, parameter)
  )
}

pragma[noinline]
private predicate isPassedAs(Origin value, ParameterInstruction parameter) {
  exists(Instruction argument | binding(argument, parameter) and value = originOf(argument))
}

pragma[noinline]
private Instruction soleResultOf(IRFunction function) {
  result = unique( | | function.getAReturnedValue()) and not hasParameters(function)
}

pragma[noinline]
private predicate isReturnedTo(Origin value, Origin call) {
  exists(IRFunction function |
    value = originOf(soleResultOf(function)) and rules().names(call, function)
  )
}

pragma[noinline]
private Origin negatedBy(OperatorInstruction negation) {
  negation.getName() = "not" and result = originOf(negation.getOperand(0))
}

pragma[noinline]
private predicate compares(OperatorInstruction test, Origin name, string literal, boolean ifEqual) {
  (
    test.getName() = ["==", "==="] and ifEqual = true
    or
    test.getName() = ["!=", "!=="] and ifEqual = false
  ) and
  literal = test.getOperand(1).(ConstantInstruction).getValue() and
  name = originOf(test.getOperand(0))
}

private Origin behind(Origin name) {
  compares(_, name, _, _) and result = name
  or
  standsFor(behind(name), result)
}

pragma[noinline]
private Origin comparedBy(OperatorInstruction test) {
  exists(Origin name | compares(test, name, _, _) and result = behind(name)) and
  not standsFor(result, _)
}

pragma[noinline]
private boolean outcomeOfComparing(OperatorInstruction test) {
  exists(ConstantInstruction setting, string literal, boolean ifEqual |
    setting = unique( | | comparedBy(test)) and compares(test, _, literal, ifEqual)
  |
    if setting.getValue() = literal then result = ifEqual else result = ifEqual.booleanNot()
  )
}
