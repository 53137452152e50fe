/**
 * INTERNAL: Do not use. Finds the call graph of a language without static types, by following its functions, classes,
 * modules and objects through variables, calls and fields. A value that has entered a function does not return from it.
 */

private import quern.ir.Values
private import quern.program.internal.Arguments

/** Holds if a call of `name` gives its argument at `position`, or something that stands in for it. The receiver is at -1. */
extensible predicate wrapperModel(string name, int position);

private string constructorName() { result = ["__init__", "constructor"] }

/** Elements under any key share this one field. */
string elements() { result = "[]" }

/** Holds if `store` puts `value` into `base` as `field`. */
predicate puts(Instruction store, Instruction base, string field, Instruction value) {
  exists(StoreInstruction field_ | field_ = store |
    base = field_.getBase() and field = field_.getName() and value = field_.getValue()
  )
  or
  store instanceof @ir_setindex and
  base = store.getOperand(0) and
  field = [keyOf(store), elements()] and
  value = store.getOperand(2)
  or
  store instanceof @ir_allocate and
  base = store and
  field = elements() and
  value = store.getAnOperand()
}

/** Holds if `load` reads `field` of `base`. */
predicate gets(Instruction load, Instruction base, string field) {
  base = load.getOperand(0) and
  (
    field = load.(LoadInstruction).getName()
    or
    load instanceof @ir_iterate and field = elements()
    or
    load instanceof @ir_index and
    if exists(aStringOf(load.getOperand(1)))
    then field = aStringOf(load.getOperand(1))
    else field = elements()
  )
}

private predicate putsAt(Instruction store, Origin base, string field) {
  exists(Instruction object | puts(store, object, field, _) and base = originOf(object))
}

private predicate getsAt(Instruction load, Origin base, string field) {
  exists(Instruction object | gets(load, object, field) and base = originOf(object))
}

private Origin storedBy(Instruction store) {
  exists(Instruction value |
    puts(store, _, _, value) and
    result = originOf(value) and
    not result instanceof ConstantInstruction
  )
}

Instruction instanceOf(Instruction class_) {
  result instanceof @ir_instance and result.getOperand(0) = class_
}

/** Gets what holds the fields of `object`. A class and its instances share theirs. */
pragma[inline]
Instruction homeOf(Instruction object) {
  if object instanceof @ir_instance then result = object.getOperand(0) else result = object
}

private predicate isFollowed(Origin object) {
  object instanceof @ir_closure
  or
  object instanceof @ir_class
  or
  object instanceof @ir_instance
  or
  object instanceof @ir_module
  or
  object instanceof @ir_allocate and
  exists(Instruction store | putsAt(store, object, _) and exists(storedBy(store)))
  or
  // A package without a file of its own holds just the modules that are imported from it.
  object instanceof @ir_import and
  not file_references(object, _) and
  exists(Instruction store | putsAt(store, object, _) and ir_tags(storedBy(store), "optional"))
}

Instruction moduleOf(Instruction import_) {
  exists(File file | file_references(import_, file) and result = moduleIn(file))
}

private Instruction moduleIn(File file) { result instanceof @ir_module and result.getFile() = file }

Instruction exportedBy(Instruction module_) {
  exists(Instruction export |
    export instanceof @ir_export and
    module_ = moduleIn(export.getFile()) and
    result = export.getOperand(0)
  )
}

private Origin exportOf(Instruction module_) { result = originOf(exportedBy(module_)) }

/** Holds if `a` is `b`, by no call of the program's own. */
private predicate fixedStep(Origin a, Origin b) {
  exists(CallInstruction call, int position |
    call = b and wrapperModel(call.getCalleeName(), position)
  |
    a = originOf(call.getArgument(position)) or position = -1 and a = originOf(call.getReceiver())
  )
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

private Origin returnedBy(IRFunction function) {
  result = originOf(function.getAReturnedValue()) and not result instanceof ConstantInstruction
}

private predicate passes(CallInstruction call, Origin argument, ParameterInstruction parameter) {
  exists(IRFunction function, int shift, Instruction given |
    calls(call, function, shift) and
    argument = originOf(given) and
    not argument instanceof ConstantInstruction
  |
    binds(call, function, shift, given, parameter) and not parameter.getPosition() = -1
    or
    given = call.getLabelled("(this)") and parameter = function.getParameter(-1)
  )
}

/** Holds if the value of `a` becomes that of `b`. `entered` says whether it has entered a function, before and after. */
bindingset[wasEntered]
predicate step(Origin a, boolean wasEntered, Origin b, boolean isEntered) {
  levelStep(a, b) and isEntered = wasEntered
  or
  passes(_, a, b) and isEntered = true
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
}

private predicate returnStep(Origin a, Origin b) {
  exists(IRFunction function | calls(b, function, _) and a = returnedBy(function))
}

private predicate fieldStep(Origin a, Origin b) {
  exists(Instruction store | sees(b, store) and a = storedBy(store) and not isGetter(a))
}

private predicate isGetter(Instruction closure) { ir_tags(closure.(@ir_closure), "getter") }

private predicate reaches(Instruction object, Origin place, boolean entered) {
  entered = false and
  (
    isFollowed(object) and place = object
    or
    object = moduleOf(place)
    or
    exists(Instruction class_ | object = instanceOf(class_) |
      invokes(place, class_) and (class_ instanceof @ir_class or place.(CallInstruction).isNew())
      or
      exists(Origin base | holds(base, class_) and getsAt(place, base, "prototype"))
      or
      exists(OperatorInstruction typed |
        typed.getName() = "typed" and
        holds(originOf(typed.getOperand(1)), class_) and
        place = originOf(typed.getOperand(0))
      )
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
    if exists(instanceOf(home)) and not ir_tags(receiver, "class")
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
    base = writtenBaseOf(home) or
    exists(Instruction store | isFieldOf(store, home, "prototype") and base = storedBy(store))
  )
}

private Origin writtenBaseOf(Instruction home) {
  home instanceof @ir_class and result = originOf(home.getAnOperand())
  or
  exists(int index |
    ir_labels(home.(@ir_allocate), index, "**") and result = originOf(home.getOperand(index))
  )
}

private predicate declares(Instruction home, string field) {
  exists(Origin base | putsAt(_, base, field) and isFollowed(base) and home = homeOf(base))
}

private predicate isAsked(Instruction home, string field) {
  looksUp(_, home, field)
  or
  home instanceof @ir_class and field = [constructorName(), "__call__"]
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
}

/** Gets a method that a subclass of `home` has in the place of its own. */
private Instruction overriding(Instruction home, string field) {
  exists(Instruction child | home = parentOf(child) and child instanceof @ir_class |
    isFieldOf(result, child, field) and
    storedBy(result) instanceof @ir_closure and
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
}

/** Holds if `call` may call `object`. A decorator is not followed: what it is given stands for what it gives. */
predicate invokes(CallInstruction call, Instruction object) {
  holds(originOf(call.getCallee()), object) and not call.isDecoration()
}

private IRFunction methodOf(Instruction home, string name) {
  name = [constructorName(), "__call__"] and
  holds(storedBy(lookUp(home, name)), result.getClosure())
}

predicate constructs(CallInstruction call, IRFunction function) {
  exists(Instruction class_ |
    invokes(call, class_) and
    class_ instanceof @ir_class and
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
    not ir_tags(receiver, "class") and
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
  result instanceof @ir_module
  or
  holds(exportOf(_), result)
  or
  exists(Instruction store, string field |
    isFieldOf(store, homeOf(aPublicObject()), field) and holds(storedBy(store), result)
  |
    not field.regexpMatch("[_#(].*") or field.regexpMatch("__\\w+__")
  )
}
