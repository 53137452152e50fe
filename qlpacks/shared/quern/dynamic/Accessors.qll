/**
 * INTERNAL: Do not use. The methods that run though no call names them: setters, properties and descriptors, and the
 * methods behind `x[key]`, `str(x)` and `with x`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Objects

bindingset[value]
private IRFunction functionAt(Instruction value) { holds(originOf(value), result.getClosure()) }

private predicate isSpecial(string name) {
  name =
    [
      "__get__", "__set__", "__getattr__", "__getitem__", "__setitem__", "__str__", "toString",
      "__enter__", "__aenter__"
    ]
}

/** Gets the function that `property(...)` has as its argument called `name`, at `position`. */
private IRFunction partOfProperty(CallInstruction property, string name, int position) {
  property.getCalleeName() = "property" and
  not property.isDecoration() and
  (name = "fget" and position = 0 or name = "fset" and position = 1) and
  result = functionAt([property.getNamedArgument(name), property.getArgument(position)])
}

/** Holds if `home` itself has `function` as the `get` or `set` of its `field`, or as a special method, whose kind is `special`. */
private predicate defines(Instruction home, string kind, string field, IRFunction function) {
  exists(StoreInstruction store, string name | isFieldOf(store, home, name) |
    function.getClosure() = storedBy(store) and
    (
      isSpecial(name) and kind = "special" and field = name
      or
      name.matches("(set %)") and kind = "set" and field = name.substring(5, name.length() - 1)
    )
    or
    field = name and
    exists(CallInstruction made | made = storedBy(store) |
      made.isDecoration() and
      made.getCalleeName() = "setter" and
      function.getClosure() = originOf(made.getArgument(0)) and
      kind = "set"
      or
      function = partOfProperty(made, "f" + kind, _) and kind = ["get", "set"]
    )
  )
  or
  exists(CallInstruction call, Instruction object |
    call.getCalleeName() = "defineProperty" and
    holds(originOf(call.getArgument(0)), object) and
    home = homeOf(object) and
    field = aStringOf(call.getArgument(1)) and
    kind = ["get", "set"] and
    function = functionAt(optionOf(call.getArgument(2), kind))
  )
}

private predicate has(Instruction home, string kind, string field, IRFunction function) {
  defines(home, kind, field, function)
  or
  has(parentOf(home), kind, field, function) and not defines(home, kind, field, _)
}

/** Gets a function of `kind` that the object at `value` has for `field`. A class does not run those of its instances. */
private IRFunction accessorOf(Instruction value, string kind, string field) {
  exists(Instruction object, Instruction home |
    has(home, kind, field, result) and
    (object = instanceOf(home) or object = home and not home instanceof ClassInstruction) and
    holds(originOf(value), object)
  )
}

/** Holds if `store` runs `setter` in place of assigning. */
predicate runsSetter(StoreInstruction store, IRFunction setter) {
  setter = accessorOf(store.getBase(), "set", store.getName()) and
  // The store of a getter beside the setter is part of the definition.
  not store.getBase() instanceof InstanceInstruction and
  not store.getBase() instanceof AllocateInstruction
}

/** Holds if the instances of `home` have as `field` a descriptor, whose special method called `name` is `function`. */
private predicate hasDescriptor(Instruction home, string field, string name, IRFunction function) {
  exists(StoreInstruction store, Instruction class_ |
    has(class_, "special", name, function) and
    name = ["__get__", "__set__"] and
    holds(storedBy(store), instanceOf(class_)) and
    home = originOf(store.getBase()).(ClassInstruction) and
    field = store.getName()
  )
  or
  hasDescriptor(parentOf(home), field, name, function) and not declares(home, field)
}

private predicate runsDescriptor(Instruction access, IRFunction function) {
  exists(Instruction home, string field, string name |
    hasDescriptor(home, field, name, function) and
    holds(originOf(access.getOperand(0)), instanceOf(home))
  |
    name = "__get__" and field = access.(LoadInstruction).getName()
    or
    name = "__set__" and field = access.(StoreInstruction).getName()
  )
}

/** Holds if `place` runs the special method `function` of `object`. */
private predicate runsSpecial(Instruction place, IRFunction function, Instruction object) {
  exists(string name | function = accessorOf(object, "special", name) |
    object = place.getOperand(0) and
    (
      name = "__getitem__" and place instanceof IndexInstruction
      or
      name = "__setitem__" and place instanceof SetIndexInstruction
      or
      name = "__getattr__" and place instanceof LoadInstruction and not sees(place, _)
      or
      name = ["__enter__", "__aenter__"] and isNamed(place.(CopyInstruction), "enter")
    )
    or
    name = ["__str__", "toString"] and
    (
      place.(OperatorInstruction).getName() = ["concat", "+", "%"] and object = place.getAnOperand()
      or
      place.(CallInstruction).getCalleeName() = ["str", "String"] and
      object = place.(CallInstruction).getArgument(0)
    )
  )
}

/** Holds if `place` runs `function`, though it does not call that by name. The shift is as for a call. */
predicate runsImplicitly(Instruction place, IRFunction function, int shift) {
  shift = 0 and runsSetter(place, function)
  or
  shift = 0 and
  function = accessorOf(place.(LoadInstruction).getBase(), "get", place.(LoadInstruction).getName())
  or
  shift = -1 and runsDescriptor(place, function)
  or
  runsSpecial(place, function, _) and
  if place instanceof CallInstruction then shift = 1 else shift = 0
}

/** Holds if `place` gives `function` the argument `value` at `position`, beside what a load or store gives anyway. */
predicate passesImplicitly(Instruction place, IRFunction function, int position, Instruction value) {
  runsDescriptor(place, function) and position = 0 and value = place.getOperand(0)
  or
  runsSpecial(place, function, value) and position = -1
  or
  runsSpecial(place, function, _) and
  (place instanceof IndexInstruction or place instanceof SetIndexInstruction) and
  value = place.getOperand(position + 1)
}
