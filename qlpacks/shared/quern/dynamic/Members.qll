/** INTERNAL: Do not use. The ways in which code names a member or an element, before anything is known of the object. */

private import quern.ir.Instructions
private import quern.ir.Values

/**
 * Holds if a function or method called `name` has a `role` for collections. It `makes` one, `puts` the argument at
 * `position` into its receiver, `takes` an element out, gives the `pairs` of keys and elements, or `visits` each element
 * with the callback at `position`. What is put at position 1 has its key before it.
 */
extensible predicate collectionModel(string name, string role, int position);

/** Holds if `call` has `role` for collections, by its name. */
predicate hasRole(CallInstruction call, string role, int position) {
  collectionModel(call.getCalleeName(), role, position)
}

/** Elements under any key share this one field. */
string elements() { result = "[]" }

/** The elements whose keys are not known are in this field too, since a read with any key may find them. */
private string strays() { result = "[?]" }

/** Holds if `call` is Python's `getattr` or `setattr`, which is `how`. */
predicate reflects(CallInstruction call, string how, Instruction base, Instruction name) {
  how = ["getattr", "setattr"] and
  call.getCalleeName() = how and
  call.getReceiver() instanceof ImportInstruction and
  base = call.getArgument(0) and
  name = call.getArgument(1)
}

/** Holds if `store` puts `value` into `base` as `field`. */
predicate puts(Instruction store, Instruction base, string field, Instruction value) {
  exists(StoreInstruction field_ | field_ = store |
    base = field_.getBase() and field = field_.getName() and value = field_.getValue()
  )
  or
  store instanceof SetIndexInstruction and
  base = store.getOperand(0) and
  field = [keyOf(store), elements()] and
  value = store.getOperand(2)
  or
  store instanceof AllocateInstruction and
  base = store and
  field = elements() and
  exists(int index | value = store.getOperand(index) and not isLabelled(store, index, "*"))
  or
  exists(Instruction name | reflects(store, "setattr", base, name) |
    field = aStringOf(name) and value = store.(CallInstruction).getArgument(2)
  )
  or
  // No instruction assigns these, so the value stands for the assignment.
  exists(string key | startsWith(base, key, value) and field = [key, elements()]) and
  store = value and
  (value instanceof ReadInstruction or value instanceof ClosureInstruction)
}

/** Holds if `made` has `value` under `key` from the start, as in `dict(key=value)` and `new Map([[key, value]])`. */
private predicate startsWith(CallInstruction made, string key, Instruction value) {
  hasRole(made, "makes", _) and
  (
    value = made.getNamedArgument(key)
    or
    exists(AllocateInstruction pair |
      pair = made.getArgument(0).(AllocateInstruction).getAnOperand()
    |
      value = pair.getOperand(1) and
      if exists(fixedKey(pair.getOperand(0)))
      then key = fixedKey(pair.getOperand(0))
      else key = strays()
    )
  )
}

/** Gets the item that `part` takes of a list which is written on the spot, as in `a, b = Queue(), Queue()`. */
Instruction unpackedInPlace(IterateInstruction part) {
  exists(AllocateInstruction list | list = part.getOperand(0) and not isLabelled(list, _, _) |
    result = list.getOperand(keyOf(part).toInt())
  )
}

/** Holds if `load` reads `field` of `base`. */
predicate gets(Instruction load, Instruction base, string field) {
  base = load.getOperand(0) and
  (
    field = load.(LoadInstruction).getName()
    or
    load instanceof IterateInstruction and not exists(unpackedInPlace(load)) and field = elements()
    or
    load instanceof IndexInstruction and
    if exists(aStringOf(load.getOperand(1)))
    then field = aStringOf(load.getOperand(1))
    else field = elements()
  )
  or
  exists(Instruction name | reflects(load, "getattr", base, name) and field = aStringOf(name))
}

/** Holds for the ways to add an element that `puts` leaves out: by a method, as `hooks.append(f)`, or with an unknown key. */
predicate adds(Instruction store, Instruction base, string field, Instruction value) {
  exists(CallInstruction call, int position | call = store and hasRole(call, "puts", position) |
    base = call.getReceiver() and
    value = call.getArgument(position) and
    (
      field = elements()
      or
      position = 1 and
      if exists(fixedKey(call.getArgument(0)))
      then field = fixedKey(call.getArgument(0))
      else field = strays()
    )
  )
  or
  store instanceof SetIndexInstruction and
  not exists(keyOf(store)) and
  base = store.getOperand(0) and
  field = strays() and
  value = store.getOperand(2)
  or
  // The list in `listeners[event].append(f)` is often made by the table itself. The read stands for it.
  isBucket(store) and
  base = tableOf(store) and
  value = store and
  (
    field = elements() or
    if exists(fixedKey(keyAt(store))) then field = fixedKey(keyAt(store)) else field = strays()
  )
}

/** Gets the key with which `access` reads or assigns an element. */
Instruction keyAt(Instruction access) {
  result = [access.(IndexInstruction).getOperand(1), access.(SetIndexInstruction).getOperand(1)]
  or
  (hasRole(access, "takes", _) or hasRole(access, "puts", 1)) and
  result = access.(CallInstruction).getArgument(0)
}

/** Gets the collection out of which `read` takes an element by its key. */
Instruction tableOf(Instruction read) {
  result = read.(IndexInstruction).getOperand(0)
  or
  hasRole(read, "takes", _) and
  exists(read.(CallInstruction).getArgument(0)) and
  result = read.(CallInstruction).getReceiver()
}

/** Holds if `read` takes a list out of a table, and something is added to that there. */
predicate isBucket(Instruction read) {
  exists(tableOf(read)) and
  exists(CallInstruction add | hasRole(add, "puts", 0) and read = originOf(add.getReceiver()))
}

/** Holds if `load` may be any member of `base`, as in a loop over `Object.values(base)` or `Object.entries(base)`. */
private predicate enumerates(Instruction load, Instruction base) {
  exists(CallInstruction all, Instruction list, Instruction item |
    base = all.getArgument(0) and all = originOf(list) and isItemOf(item, list)
  |
    all.getCalleeName() = "values" and load = item
    or
    all.getCalleeName() = "entries" and keyOf(load) = "1" and item = originOf(load.getOperand(0))
  )
}

/** Holds if `item` is each element of `list` in turn, in a loop or a callback. */
predicate isItemOf(Instruction item, Instruction list) {
  list = item.(IterateInstruction).getOperand(0)
  or
  exists(CallInstruction call, int position, IRFunction callback |
    hasRole(call, "visits", position) and
    list = call.getReceiver() and
    callback.getClosure() = originOf(call.getArgument(position)) and
    item = callback.getParameter(0)
  )
}

/** Holds for the ways to get an element that `gets` leaves out, such as `handlers.get(name)`. */
predicate finds(Instruction load, Instruction base, string field) {
  exists(CallInstruction call | base = call.getReceiver() |
    hasRole(call, "takes", _) and
    load = call and
    if exists(aStringOf(call.getArgument(0)))
    then field = [aStringOf(call.getArgument(0)), strays()]
    else field = elements()
    or
    exists(IterateInstruction pair | hasRole(call, "pairs", _) and call = pair.getOperand(0) |
      pair = originOf(load.(IterateInstruction).getOperand(0)) and
      keyOf(load) = "1" and
      field = elements()
    )
  )
  or
  base = load.(IndexInstruction).getOperand(0) and
  exists(aStringOf(load.getOperand(1))) and
  field = strays()
  or
  isItemOf(load.(ParameterInstruction), base) and field = elements()
}

/** Gets the text that `name` is known to start with, as `"visit_" + kind` does. */
bindingset[name]
private string prefixOf(Instruction name) {
  exists(Origin made | made = originOf(name) |
    made.(OperatorInstruction).getName() = ["+", "concat"] and
    result = aStringOf(made.getOperand(0))
    or
    made.(OperatorInstruction).getName() = "%" and
    result = aStringOf(made.getOperand(0)).splitAt("%", 0)
    or
    made.(CallInstruction).getCalleeName() = "format" and
    result = aStringOf(made.(CallInstruction).getReceiver()).splitAt("{", 0)
  )
}

/** Holds if `load` reads a member of `base` whose name is worked out at run time. It starts with `prefix`, which may be empty. */
predicate picks(Instruction load, Instruction base, string prefix) {
  exists(Instruction name |
    reflects(load, "getattr", base, name)
    or
    base = load.(IndexInstruction).getOperand(0) and name = load.getOperand(1)
  |
    not exists(aConstantOf(name)) and
    if exists(prefixOf(name)) then prefix = prefixOf(name) else prefix = ""
  )
  or
  enumerates(load, base) and prefix = ""
}

/** Gets the object that the function at `value` was taken from, as `job` is for `run = job.run`. */
bindingset[value]
Instruction ownerOf(Instruction value) {
  exists(Origin load | load = originOf(value) |
    result = [load.(LoadInstruction).getBase(), load.(IndexInstruction).getOperand(0)] or
    reflects(load, "getattr", result, _)
  )
}

/** Holds if `load` takes an element out of a collection, or a member whose name is worked out at run time. */
predicate isElementRead(Instruction load) {
  gets(load, _, elements()) or finds(load, _, _) or picks(load, _, _)
}

/** Holds if `target` is given all the members of `mixin`, by `Object.assign(target, mixin)`. */
predicate mixesInto(Instruction mixin, Instruction target) {
  exists(CallInstruction call, int position |
    call.getCalleeName() = "assign" and
    target = call.getArgument(0) and
    mixin = call.getArgument(position) and
    position > 0
  )
}
