/**
 * What a named constant or an entry of a settings object may hold, for questions such as whether `debug` is on. Unlike
 * `Propagation`, this asks what may be and not what must be, and it needs no models, so that models can ask it.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Rules

/** Gets what may have made `value`, and each name that it goes by on the way. */
bindingset[value]
Origin aSettingOf(Instruction value) { standsFor*(originOf(value), result) }

private predicate standsFor(Origin use, Origin maker) {
  exists(Instruction value | maker = originOf(value) |
    rules().mayRead(use, value) and not exists(givenByName(use))
    or
    value = givenByName(use)
    or
    exists(Instruction base, string name |
      readsEntry(use, base, name) and value = optionOf(objectNamedBy(originOf(base)), name)
    )
  )
}

/** Gets the `True` for `Options(debug=True).debug`, which puts aside what the class has. */
private Instruction givenByName(Origin use) {
  exists(Instruction base, string name |
    readsEntry(use, base, name) and result = originOf(base).(CallInstruction).getNamedArgument(name)
  )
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
