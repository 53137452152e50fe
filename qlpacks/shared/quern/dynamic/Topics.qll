/**
 * INTERNAL: Do not use. Keeps apart the topics of a program's own event bus or registry. After `subscribe("saved", f)` and
 * `subscribe("deleted", g)`, the call within `publish(topic, data)` may run either. Under `publish("saved", x)` it runs `f`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Objects as Objects
private import Members
private import Targets

private ParameterInstruction keyParameterAt(Instruction access) {
  exists(Instruction key | key = keyAt(access) and result = unique( | | originOf(key)))
}

/** Gets the argument that `call` gives to `parameter`. */
private Instruction argumentFor(CallInstruction call, ParameterInstruction parameter) {
  exists(IRFunction function, int shift | Objects::calls(call, function, shift) |
    binds(call, function, shift, result, parameter)
  )
}

/** Holds if `store` files `value` under `key`, or in a list that is there. */
private predicate files(Instruction store, Instruction key, Instruction value) {
  (puts(store, _, _, value) or adds(store, _, _, value)) and value != store and key = keyAt(store)
  or
  exists(Instruction list | adds(store, list, _, value) and key = keyAt(originOf(list)))
}

/** Holds if `function` is filed under `key`, which is what the caller passed if it is a parameter. */
private predicate isFiledUnder(IRFunction function, Instruction key) {
  exists(Instruction written, Instruction value | files(_, written, value) |
    if
      originOf(written) instanceof ParameterInstruction and
      originOf(value) instanceof ParameterInstruction
    then
      exists(CallInstruction call |
        Objects::holds(originOf(argumentFor(call, originOf(value))), function.getClosure())
      |
        // With `@bus.on("saved")`, the key is given one call earlier.
        key = argumentFor([call, originOf(call.getCallee())], originOf(written))
      )
    else (
      Objects::holds(originOf(value), function.getClosure()) and key = written
    )
  )
}

/** Gets the text of `key`, or the name of the constant that it is, as `Topics.SAVED` is. */
bindingset[key]
private string topicOf(Instruction key, boolean isLiteral) {
  result = fixedKey(key) and isLiteral = true
  or
  result = unique( | | originOf(key)).(LoadInstruction).getName() and
  result.regexpMatch("[A-Z][A-Z_0-9]*") and
  isLiteral = false
}

/** Holds if `inner` calls what is filed under `key`, or each function of a list that is. */
private predicate picksBy(CallInstruction inner, ParameterInstruction key) {
  exists(Origin callee, Instruction read |
    callee = unique( | | originOf(inner.getCallee())) and key = keyParameterAt(read)
  |
    read = callee
    or
    exists(Instruction list | isItemOf(callee, list) and read = originOf(list))
  ) and
  calls(inner, _, _)
}

private predicate publishes(
  CallInstruction outer, CallInstruction inner, string topic, boolean isLiteral
) {
  exists(ParameterInstruction key |
    picksBy(inner, key) and topic = topicOf(argumentFor(outer, key), isLiteral)
  )
}

/** Holds if `outer` names the topic for which `inner` runs the functions. */
predicate selects(CallInstruction outer, CallInstruction inner) { publishes(outer, inner, _, _) }

/** Holds if `inner` finds `function` only as a member with another name than `topic`, as in `{ save, remove }[name]`. */
bindingset[inner, function, topic]
private predicate isOtherMember(CallInstruction inner, IRFunction function, string topic) {
  forex(Instruction store |
    Objects::sees(originOf(inner.getCallee()), store) and
    Objects::holds(Objects::storedBy(store), function.getClosure())
  |
    store.(StoreInstruction).getName() != topic
  )
}

/** Holds if `inner` may run `function` under `outer`. It does unless the function is only ever filed under other topics. */
predicate isSelected(CallInstruction outer, CallInstruction inner, IRFunction function) {
  exists(string topic, boolean isLiteral | publishes(outer, inner, topic, isLiteral) |
    calls(inner, function, _) and
    not forex(Instruction key | isFiledUnder(function, key) | topicOf(key, isLiteral) != topic) and
    not (isLiteral = true and isOtherMember(inner, function, topic))
  )
}
