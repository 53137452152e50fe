/**
 * INTERNAL: Do not use. Finds the call graph of a language without static types, by following its functions, classes,
 * modules and objects through variables, calls and fields. A value that has entered a function does not return from it.
 */

import Members
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Declarations
private import Relays
private import Wrappers

private string constructorName() { result = ["__init__", "constructor"] }

private predicate putsAt(Instruction store, Origin base, string field) {
  exists(Instruction object | puts(store, object, field, _) or adds(store, object, field, _) |
    base = originOf(object)
  )
}

private predicate getsAt(Instruction load, Origin base, string field) {
  exists(Instruction object | gets(load, object, field) or finds(load, object, field) |
    base = originOf(object)
  )
}

/** Gets what `store` assigns, unless that is a literal. */
Origin storedBy(Instruction store) {
  exists(Instruction value | puts(store, _, _, value) or adds(store, _, _, value) |
    result = originOf(value) and not result instanceof ConstantInstruction
  )
}

Instruction instanceOf(Instruction class_) {
  result instanceof InstanceInstruction and result.getOperand(0) = class_
}

/** Gets what holds the fields of `object`. A class and its instances share theirs. */
pragma[inline]
Instruction homeOf(Instruction object) {
  if object instanceof InstanceInstruction then result = object.getOperand(0) else result = object
}

private predicate isFollowed(Origin object) {
  object instanceof ClosureInstruction
  or
  object instanceof ClassInstruction
  or
  object instanceof InstanceInstruction
  or
  object instanceof ModuleInstruction
  or
  object instanceof AllocateInstruction and
  exists(Instruction store |
    putsAt(store, object, _) and exists(storedBy(store)) and not store instanceof CallInstruction
  )
  or
  object.(AllocateInstruction) =
    originOf(any(CallInstruction call | call.getCalleeName() = ["defineProperty", "assign"])
          .getArgument(0))
  or
  fixesArguments(object, _, _)
  or
  // A package without a file of its own holds just the modules that are imported from it.
  object instanceof ImportInstruction and
  not file_references(object, _) and
  exists(Instruction store | putsAt(store, object, _) and isTagged(storedBy(store), "optional"))
}

private predicate isCollection(Origin object) {
  object instanceof AllocateInstruction or hasRole(object, "makes", _) or isBucket(object)
}

pragma[nomagic]
private predicate isKeptEmpty(Origin collection, string field) {
  exists(StoreInstruction keep | collection = storedBy(keep) and field = keep.getName()) and
  isCollection(collection) and
  not exists(collection.(AllocateInstruction).getAnOperand())
}

/** Holds if `store` may add an element to the collection that is made at `object`, there or by way of a field. */
private predicate fillsLater(Instruction store, Origin object) {
  exists(Origin base | putsAt(store, base, elements()) and exists(storedBy(store)) |
    isCollection(base) and object = base or isKeptEmpty(object, base.(LoadInstruction).getName())
  )
}

Instruction moduleOf(Instruction import_) {
  exists(File file | file_references(import_, file) and result = moduleIn(file))
}

private Instruction moduleIn(File file) {
  result instanceof ModuleInstruction and result.getFile() = file
}

Instruction exportedBy(Instruction module_) {
  exists(Instruction export |
    export instanceof ExportInstruction and
    module_ = moduleIn(export.getFile()) and
    result = export.getOperand(0)
  )
}

private Origin exportOf(Instruction module_) { result = originOf(exportedBy(module_)) }

/** Holds if `a` is `b`, by no call of the program's own. */
private predicate fixedStep(Origin a, Origin b) {
  exists(Instruction value | a = originOf(value) |
    standsFor(b, value)
    or
    // The fallback of `getattr(self, name, self.unknown)` or `handlers.get(name, unknown)`.
    reflects(b, "getattr", _, _) and value = b.(CallInstruction).getArgument(2)
    or
    hasRole(b, "takes", _) and value = b.(CallInstruction).getArgument(1)
  ) and
  not a instanceof ConstantInstruction
  or
  a = originOf(unpackedInPlace(b))
  or
  exists(int index |
    isLabelled(b.(AllocateInstruction), index, "*") and a = originOf(b.getOperand(index))
  )
  or
  isRegisteredWith(a, b)
  or
  b.(CallInstruction).getCalleeName() = "globals" and a = moduleIn(b.getFile())
  or
  exists(CallInstruction call, IRFunction callback |
    call.getCalleeName() = "then" and callback.getClosure() = originOf(call.getArgument(0))
  |
    a = originOf(call.getReceiver()) and b = callback.getParameter(0)
    or
    a = originOf(callback.getAReturnedValue()) and b = call
  )
  or
  a = exportOf(moduleOf(b))
}

/** Holds if `case` is one of the functions among which `generic` picks by type, under `@singledispatch`. */
private predicate isRegisteredWith(ClosureInstruction case, ClosureInstruction generic) {
  exists(CallInstruction made, CallInstruction decoration, CallInstruction register |
    made.getCalleeName() = ["singledispatch", "singledispatchmethod"] and
    generic = made.getArgument(0) and
    register = [decoration, decoration.getCallee()] and
    register.getCalleeName() = "register" and
    generic = originOf(register.getReceiver()) and
    decoration.isDecoration() and
    case = originOf(decoration.getArgument(0))
  )
}

/** Gets what `generator` yields. Such a function often provides one object, to a `with` or to a framework. */
private Origin yieldedBy(IRFunction generator) {
  exists(YieldInstruction yield |
    generator = yield.getEnclosingFunction() and result = originOf(yield.getOperand(0))
  )
}

private Origin returnedBy(IRFunction function) {
  result = [originOf(function.getAReturnedValue()), yieldedBy(function)] and
  not result instanceof ConstantInstruction and
  not (wraps(_, function, result) and isStandIn(function))
}

/** The arguments of a wrapper reach what it wraps directly. Through its inner call they would reach all that it ever wraps. */
private predicate isHandedOn(CallInstruction inner, Instruction argument) {
  exists(IRFunction wrapper | wraps(_, wrapper, inner) and isStandIn(wrapper) |
    exists(ownParameterAt(inner, argument))
  )
}

/** Holds if `call` runs `function` through something that puts `-shift` arguments before those of the call. */
private predicate callsShifted(CallInstruction call, IRFunction function, int shift) {
  exists(CallInstruction layer, Instruction value |
    fixesArguments(layer, value, -shift)
    or
    exists(IRFunction wrapper | isWrapping(layer, value, _, wrapper) |
      shift = -countAddedBy(wrapper)
    )
  |
    invokes(call, layer) and holds(originOf(value), function.getClosure())
  )
}

/** Holds if `call` makes `wrapper` around `value`, which the wrapper knows as `given`. */
predicate isWrapping(CallInstruction call, Instruction value, Origin given, IRFunction wrapper) {
  wraps(given, wrapper, _) and
  exists(IRFunction maker, int shift |
    maker = given.getEnclosingFunction() and calls(call, maker, shift)
  |
    binds(call, maker, shift, value, given)
    or
    isDescribedMethod(given) and call.isDecoration() and value = call.getArgument(0)
  )
}

private predicate passes(CallInstruction call, Origin argument, ParameterInstruction parameter) {
  exists(IRFunction function, int shift, Instruction given |
    (calls(call, function, shift) or callsShifted(call, function, shift)) and
    argument = originOf(given) and
    not argument instanceof ConstantInstruction and
    not isHandedOn(call, given)
  |
    binds(call, function, shift, given, parameter) and not parameter.getPosition() = -1
    or
    given = call.getLabelled("(this)") and parameter = function.getParameter(-1)
  )
}

private predicate passesLater(Origin argument, ParameterInstruction parameter) {
  exists(Instruction value, IRFunction function, string label, int position, Instruction given |
    relaysArgument(_, value, label, position, given) and
    holds(originOf(value), function.getClosure()) and
    argument = originOf(given) and
    not argument instanceof ConstantInstruction
  |
    label = "" and parameter = function.getParameter(position)
    or
    parameter = namedParameter(function, label)
  )
}

/** Holds if the value of `a` becomes that of `b`. `entered` says whether it has entered a function, before and after. */
bindingset[wasEntered]
predicate step(Origin a, boolean wasEntered, Origin b, boolean isEntered) {
  levelStep(a, b) and isEntered = wasEntered
  or
  (passes(_, a, b) or passesLater(a, b)) and isEntered = true
  or
  returnStep(a, b) and wasEntered = false and isEntered = false
  or
  fieldStep(a, b) and isEntered = false
}

private predicate levelStep(Origin a, Origin b) {
  fixedStep(a, b)
  or
  exists(ParameterInstruction parameter |
    passes(b, a, parameter) and parameter = returnedBy(parameter.getEnclosingFunction())
  )
  or
  exists(Instruction value, IRFunction wrapper | isWrapping(b, value, _, wrapper) |
    a = wrapper.getClosure() or isStandIn(wrapper) and a = originOf(value)
  )
  or
  a = originOf(soleArgumentOfLibrary(b)) and holds(a, any(ClosureInstruction closure))
  or
  exists(IRFunction generator | exists(yieldedBy(generator)) and calls(a, generator, _) |
    a = originOf(b.(IterateInstruction).getOperand(0))
  )
  or
  isInjected(a, b)
}

/** Holds if `parameter` is annotated with `provider`, as by `Annotated[Repo, Depends(make)]`, and gets the value of that. */
predicate isInjected(CallInstruction provider, ParameterInstruction parameter) {
  relays(provider, _, "result") and
  (
    provider = annotationOf(parameter)
    or
    // The annotation has a name of its own, in another module.
    exists(Origin alias |
      fieldStep(alias, annotationOf(parameter)) and provider = partOfType(alias)
    )
  )
}

private predicate returnStep(Origin a, Origin b) {
  exists(Instruction value, IRFunction function | relays(b, value, "result") |
    holds(originOf(value), function.getClosure()) and a = returnedBy(function)
  )
  or
  exists(IRFunction function | calls(b, function, _) and a = returnedBy(function)) and
  not b.(CallInstruction).isDecoration()
}

private predicate fieldStep(Origin a, Origin b) {
  exists(Instruction store | sees(b, store) and a = storedBy(store) and not isGetter(a))
}

private predicate isGetter(Instruction closure) { isTagged(closure.(ClosureInstruction), "getter") }

private predicate reaches(Instruction object, Origin place, boolean entered) {
  entered = false and
  (
    isFollowed(object) and place = object
    or
    exists(Instruction store | fillsLater(store, object) and holds(storedBy(store), _)) and
    place = object
    or
    exists(Instruction value, Origin given | isWrapping(object, value, given, _) |
      place = object or isDescribedMethod(given) and place = value
    )
    or
    object = moduleOf(place)
    or
    exists(Instruction class_ | object = instanceOf(class_) |
      invokes(place, class_) and
      (class_ instanceof ClassInstruction or place.(CallInstruction).isNew()) and
      not place.(CallInstruction).isDecoration()
      or
      exists(Origin base | holds(base, class_) and getsAt(place, base, "prototype"))
      or
      holds(declaredClassOf(place), class_)
    )
    or
    isReceiver(place, object)
    or
    place.(OperatorInstruction).getName() = "super" and
    object = parentOf(originOf(place.getOperand(0)))
  )
  or
  exists(Origin earlier, boolean wasEntered |
    reaches(object, earlier, wasEntered) and step(earlier, wasEntered, place, entered)
  )
}

/** Holds if `place` may have the value `object`. */
predicate holds(Origin place, Instruction object) { reaches(object, place, _) }

/** A method's receiver is what holds the method. Following each call's own would put every subclass in each. */
private predicate isReceiver(ParameterInstruction receiver, Instruction object) {
  exists(IRFunction function, Instruction home | receiver = function.getParameter(-1) |
    (
      exists(Instruction store |
        isFieldOf(store, home, _) and storedBy(store) = function.getClosure()
      )
      or
      home = function.getClosure() and exists(instanceOf(home))
    ) and
    if exists(instanceOf(home)) and not isTagged(receiver, "class")
    then object = instanceOf(home)
    else object = home
  )
}

/** Holds if `store` assigns to `field` of `home`. */
predicate isFieldOf(Instruction store, Instruction home, string field) {
  exists(Origin base, Instruction object |
    holds(base, object) and putsAt(store, base, field) and home = homeOf(object)
  )
}

/** Gets what `home` inherits from. */
Instruction parentOf(Instruction home) {
  exists(Origin base, Instruction object |
    holds(base, object) and result = homeOf(object) and result != home
  |
    base = writtenBaseOf(home)
    or
    exists(Instruction store | isFieldOf(store, home, "prototype") and base = storedBy(store))
    or
    exists(Instruction target, Instruction mixin, Instruction mixed |
      mixesInto(mixin, target) and
      base = originOf(mixin) and
      holds(originOf(target), mixed) and
      home = homeOf(mixed)
    )
  )
}

private Origin writtenBaseOf(Instruction home) {
  home instanceof ClassInstruction and result = originOf(home.getAnOperand())
  or
  exists(int index |
    isLabelled(home.(AllocateInstruction), index, "**") and
    result = originOf(home.getOperand(index))
  )
}

/** Holds if `home` is made with a `field` of its own, which hides the one that it would inherit. */
predicate declares(Instruction home, string field) {
  exists(Origin base | putsAt(_, base, field) and isFollowed(base) and home = homeOf(base))
}

private predicate isAsked(Instruction home, string field) {
  looksUp(_, home, field)
  or
  home instanceof ClassInstruction and field = [constructorName(), "__call__"]
  or
  exists(Instruction child |
    isAsked(child, field) and not declares(child, field) and home = parentOf(child)
  )
}

private Instruction lookUp(Instruction home, string field) {
  isAsked(home, field) and
  (
    isFieldOf(result, home, field)
    or
    not declares(home, field) and result = lookUp(parentOf(home), field)
  )
}

predicate looksUp(Instruction load, Instruction home, string field) {
  exists(Origin base, Instruction object |
    holds(base, object) and getsAt(load, base, field) and home = homeOf(object)
  )
  or
  exists(Instruction store |
    canPick(load, home, store) and isFieldOf(store, ancestorOf(home), field)
  )
}

private predicate picksFrom(Instruction load, Instruction home, string prefix) {
  exists(Instruction base, Instruction object |
    picks(load, base, prefix) and holds(originOf(base), object) and home = homeOf(object)
  )
}

private Instruction ancestorOf(Instruction home) {
  picksFrom(_, home, _) and result = home or result = parentOf(ancestorOf(home))
}

private Instruction descendantOf(Instruction home) {
  picksFrom(_, home, _) and result = home
  or
  parentOf(result) = descendantOf(home) and result instanceof ClassInstruction
}

/**
 * Holds if `load`, whose name is worked out at run time, may be after the function or class that `store` assigns. Without
 * a prefix to go by, it must name a table that is written out, or be called where it is.
 */
private predicate canPick(Instruction load, Instruction home, StoreInstruction store) {
  exists(string prefix, string field, Instruction object |
    picksFrom(load, home, prefix) and
    isFieldOf(store, [ancestorOf(home), descendantOf(home)], field) and
    holds(storedBy(store), object) and
    (object instanceof ClosureInstruction or object instanceof ClassInstruction)
  |
    prefix != "" and field.prefix(prefix.length()) = prefix
    or
    prefix = "" and
    (
      store.getBase() = home and readsNamedTable(load, home)
      or
      isCalledWhereItIs(load) and
      not home instanceof ClosureInstruction and
      not field.regexpMatch("[_#(].*|constructor")
    )
  )
}

/** Holds for `HANDLERS[name]` and `self.handlers[name]`, but not for `items[index]` where any object may be passed. */
private predicate readsNamedTable(Instruction load, AllocateInstruction table) {
  exists(Instruction base, Origin name | picks(load, base, "") and name = originOf(base) |
    name = table or fieldStep(table, name.(LoadInstruction)) or table = exportOf(moduleOf(name))
  )
}

private predicate isCalledWhereItIs(Instruction load) {
  picks(load, _, "") and load = originOf(any(CallInstruction call).getCallee())
}

/** Gets a method that a subclass of `home` has in the place of its own. */
Instruction overriding(Instruction home, string field) {
  exists(Instruction child | home = parentOf(child) and child instanceof ClassInstruction |
    isFieldOf(result, child, field) and
    storedBy(result) instanceof ClosureInstruction and
    not field = constructorName()
    or
    result = overriding(child, field)
  )
}

/** Holds if `load` may read what `store` assigns. */
predicate sees(Instruction load, Instruction store) {
  exists(Instruction home, string field |
    looksUp(load, home, field) and store = lookUp(home, field)
  )
  or
  exists(ParameterInstruction receiver, Instruction object, string field |
    isReceiver(receiver, object) and
    getsAt(load, receiver, field) and
    store = overriding(homeOf(object), field)
  )
  or
  exists(Instruction base | canPick(load, _, store) and picks(load, base, _) |
    originOf(base).(ParameterInstruction).getPosition() = -1
  )
}

/** Holds if `call` may call `object`. */
predicate invokes(CallInstruction call, Instruction object) {
  holds(originOf(call.getCallee()), object)
}

private IRFunction methodOf(Instruction home, string name) {
  name = [constructorName(), "__call__"] and
  holds(storedBy(lookUp(home, name)), result.getClosure())
}

predicate constructs(CallInstruction call, IRFunction function) {
  exists(Instruction class_ |
    invokes(call, class_) and
    class_ instanceof ClassInstruction and
    function = methodOf(class_, constructorName())
  )
  or
  call.isNew() and invokes(call, function.getClosure())
}

/** Holds for a call such as Python's `Base.method(self)`. */
private predicate isUnbound(CallInstruction call, IRFunction function) {
  exists(Instruction argument, ParameterInstruction receiver |
    argument = originOf(call.getArgument(0)) and
    argument.(ParameterInstruction).getPosition() = -1 and
    call.getCalleeName() = function.getName() and
    receiver = function.getParameter(-1) and
    receiver.getName() != "this" and
    not isTagged(receiver, "class") and
    call.getReceiver().getVariable().getName().regexpMatch("_*[A-Z].*")
  )
}

predicate calls(Instruction call, IRFunction function, int shift) {
  invokes(call, function.getClosure()) and
  (if isUnbound(call, function) then shift = 1 else shift = 0)
  or
  shift = 0 and
  (
    constructs(call, function)
    or
    exists(Instruction class_ |
      invokes(call, instanceOf(class_)) and function = methodOf(class_, "__call__")
    )
    or
    exists(Instruction store |
      sees(call, store) and
      storedBy(store) = function.getClosure() and
      isGetter(function.getClosure())
    )
  )
}

/** Gets what importing `module_` gives, or what can be reached from that by names that are not private. */
Instruction aPublicObject() {
  result instanceof ModuleInstruction
  or
  holds(exportOf(_), result)
  or
  exists(Instruction store, string field |
    isFieldOf(store, homeOf(aPublicObject()), field) and holds(storedBy(store), result)
  |
    not field.regexpMatch("[_#(].*") or field.regexpMatch("__\\w+__")
  )
}
