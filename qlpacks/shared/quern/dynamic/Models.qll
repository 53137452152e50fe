/**
 * INTERNAL: Do not use. Finds what the rows of models name. A key is a type and the start of a path from it. All the
 * uses of one key are followed together, and only those that some model needs.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Api
private import Layers
private import Objects
private import Relays

/** Holds if the value at `path` from `type` is an attacker's, under the threat model `kind`. */
extensible predicate sourceModel(string type, string path, string kind);

/** Holds if the value at `path` from `type` must not be an attacker's, for the queries of `kind`. */
extensible predicate sinkModel(string type, string path, string kind);

/** Holds if calls of the function at `path` from `type` pass `input` on to `output`. The kind is `value` or `taint`. */
extensible predicate summaryModel(string type, string path, string input, string output, string kind);

/** Holds if the value at `path` from `type` carries no taint of the object that it is taken from. */
extensible predicate neutralModel(string type, string path, string kind);

/** Holds if the value at `path` from `other` is of `type`. */
extensible predicate typeModel(string type, string other, string path);

/** Holds if the value at `path` from `type` is safe for the queries of `kind`. */
extensible predicate barrierModel(string type, string path, string kind);

/** Holds if the argument at `path` from `type` is safe for the queries of `kind`, once its call has given `accepting`. */
extensible predicate barrierGuardModel(string type, string path, string accepting, string kind);

/** Holds if the value at `path` from `type` has a trait that some query asks about. */
extensible predicate traitModel(string type, string path, string trait);

private predicate isWritten(string type, string path) {
  sourceModel(type, path, _) or
  sinkModel(type, path, _) or
  summaryModel(type, path, _, _, _) or
  neutralModel(type, path, _) or
  typeModel(_, type, path) or
  barrierModel(type, path, _) or
  barrierGuardModel(type, path, _, _) or
  traitModel(type, path, _)
}

/** The type `a.b.C` means the instances of `C` in `b` of the library `a`, and `a.b.C!` the class. */
private predicate isAlias(string type, string other, string path) {
  typeModel(type, other, path)
  or
  isWritten(type, _) and
  exists(string pattern, string members |
    pattern = "(?:'([^']*)'|([^.'!]+))((?:\\.\\w+)*)!?" and
    other = type.regexpCapture(pattern, [1, 2]) and
    other != type
  |
    members = type.regexpCapture(pattern, 3).regexpReplaceAll("\\.(\\w+)", "Member[$1].") and
    if type.matches("%!") or members = ""
    then path = members.regexpReplaceAll("\\.$", "")
    else path = members + "Instance"
  )
}

bindingset[type, path]
string keyFor(string type, string path) {
  if path = "" then result = type + " " else result = type + " " + path + "."
}

private string canonical(string name) {
  name =
    [
      "ArrayElement", "Element", "ListElement", "SetElement", "TupleElement",
      "DictionaryElementAny", "MapValue", "MapKey", "IteratorElement"
    ] and
  result = "Element"
  or
  name = ["Attribute", "Method", "DictionaryElement"] and result = "Member"
  or
  name = "Parameter" and result = "Argument"
  or
  name = ["DecoratedClass", "DecoratedMember", "DecoratedParameter"] and result = "Decorated"
  or
  name = ["Awaited", "Subclass"] and result = "Same"
}

private predicate edge(string key, string name, string item, string next) {
  exists(string type, string path, string token, int offset, string written, string writtenItem |
    (isWritten(type, path) or isAlias(_, type, path)) and
    tokenAt(path, _, token, offset) and
    key = type + " " + path.prefix(offset) and
    next = key + token + "." and
    written = nameOfToken(token) and
    writtenItem = itemOfToken(token)
  |
    if canonical(written) = "Element"
    then name = "Member" and item = elements()
    else (
      item = writtenItem and
      (name = canonical(written) or not exists(canonical(written)) and name = written)
    )
  )
}

/** Holds if whatever is at `key` is at `next` too. */
private predicate leadsTo(string key, string next) {
  edge(key, ["Same", "Fuzzy"], _, next)
  or
  exists(string type, string other, string path |
    isAlias(type, other, path) and key = keyFor(other, path) and next = type + " "
  )
}

/** The type `*` is that of anything. */
private string anything() { result = "* " }

private predicate isFuzzy(string key) { edge(_, "Fuzzy", _, key) }

/** Holds if `place` is where a value of the library at `key` comes into the program. */
predicate isUse(string key, Origin place) {
  exists(string name | importsLibrary(place, name) and key = name + " ")
  or
  key = place.(TypedValue).getType() + " "
  or
  exists(string earlier | isUse(earlier, place) and leadsTo(earlier, key))
  or
  exists(string name |
    edge(anything(), "Member", name, key) and gets(place, _, name) and not sees(place, _)
  )
  or
  exists(string earlier, Origin base | carries(earlier, base) |
    exists(string name | readsMember(base, name, place) |
      edge(earlier, "Member", name, key) or name = "default" and key = earlier
    )
    or
    readsMember(base, _, place) and
    (edge(earlier, "AnyMember", _, key) or isFuzzy(earlier) and key = earlier)
    or
    place = subclassOf(base) and key = earlier
    or
    place = declaredInstanceOf(base) and edge(earlier, "Instance", _, key)
  )
  or
  exists(string earlier, CallInstruction call | isCall(earlier, call) |
    place = call and
    not call.isDecoration() and
    (edge(earlier, ["ReturnValue", "Instance"], _, key) or isFuzzy(earlier) and key = earlier)
    or
    call.isDecoration() and
    edge(earlier, "Decorated", _, key) and
    place = originOf(call.getArgument(0))
  )
  or
  exists(string earlier, string spec |
    edge(earlier, "Argument", spec, key) and
    place = parameterAt(functionOf(objectFor(earlier)), spec) and
    not isShiftedAt(_, place.getEnclosingFunction(), _)
  )
  or
  exists(string earlier, string spec, Instruction value, IRFunction function, int fixed |
    edge(earlier, "Argument", spec, key) and
    isShiftedAt(_, function, _) and
    isDefinition(earlier, value) and
    holds(originOf(value), function.getClosure()) and
    (isShiftedAt(value, function, fixed) or not isShiftedAt(value, function, _) and fixed = 0) and
    place = parameterAfter(function, fixed, spec)
  )
}

private predicate reaches(string key, Origin place, boolean entered) {
  isUse(key, place) and
  (
    edge(key, _, _, _) or
    isCalled(key) or
    isFuzzy(key) or
    hasKeyTrait(key, ["per-request", "shared-emitter", "passes-error"])
  ) and
  entered = false
  or
  exists(Origin earlier, boolean wasEntered |
    reaches(key, earlier, wasEntered) and step(earlier, wasEntered, place, entered)
  )
}

private predicate isCalled(string key) {
  exists(string type, string path |
    summaryModel(type, path, _, _, _) or neutralModel(type, path, _)
  |
    key = keyFor(type, path)
  )
}

/** Holds if a model gives `trait` to the values at `key`. */
predicate hasKeyTrait(string key, string trait) {
  exists(string type, string path | traitModel(type, path, trait) and key = keyFor(type, path))
}

/** Holds if the values at `key` are all one object, as long as a request lasts. */
predicate isPerRequest(string key) { hasKeyTrait(key, ["per-request", "shared-emitter"]) }

/** Holds if `place` may have a value of the library at `key`. */
predicate carries(string key, Origin place) { reaches(key, place, _) }

predicate isCall(string key, CallInstruction call) {
  exists(Origin callee | carries(key, callee) and call = callOf(callee))
  or
  exists(string earlier, string name, string item |
    isCall(earlier, call) and edge(earlier, name, item, key)
  |
    name = "Call" and not call.isNew()
    or
    name = "NewCall" and call.isNew()
    or
    name = "WithArity" and call.getNumArgument() = positionIn(item, call.getNumArgument())
    or
    name = ["WithStringArgument", "WithOption"] and hasOption(call, item)
    or
    name = "WithoutOption" and not hasOption(call, item)
  )
}

predicate isArgument(string key, CallInstruction call, Instruction value) {
  exists(string earlier, string spec |
    isCall(earlier, call) and
    edge(earlier, "Argument", spec, key) and
    value = argumentAt(call, spec)
  )
  or
  // As in `pool.submit(os.system, command)`.
  exists(string earlier, string spec, Instruction function, string label, int position |
    relaysArgument(call, function, label, position, value) and
    carries(earlier, originOf(function)) and
    edge(earlier, "Argument", spec, key)
  |
    label = "" and position = positionIn(spec, position + 1) and not spec.matches("N-%")
    or
    spec = label + ":"
  )
  or
  exists(string earlier, string spec, Instruction function |
    appliesTo(call, function, value) and
    carries(earlier, originOf(function)) and
    edge(earlier, "Argument", spec, key) and
    positionIn(spec, 1) = 0 and
    not spec.matches("N-%")
  )
}

/** Holds if `call` runs `function` on `value` or on its elements, as `names.forEach(exec)` and `map(os.system, names)` do. */
private predicate appliesTo(CallInstruction call, Instruction function, Instruction value) {
  function = call.getArgument(0) and
  if call.getCalleeName() = "map" and exists(call.getArgument(1))
  then value = call.getArgument(1)
  else (
    (hasRole(call, "visits", 0) or call.getCalleeName() = "then") and value = call.getReceiver()
  )
}

/** Holds if `value` is an argument of `call` to which a model gives `trait`. */
predicate isArgumentWithTrait(CallInstruction call, Instruction value, string trait) {
  exists(string key | hasKeyTrait(key, trait) and isArgument(key, call, value))
}

/** Holds if `value` is given to the library at `key`. */
predicate isDefinition(string key, Instruction value) {
  isArgument(key, _, value)
  or
  exists(string earlier | isDefinition(earlier, value) and leadsTo(earlier, key))
  or
  exists(string name |
    edge(anything(), "Member", name, key) and
    exists(StoreInstruction store |
      name = store.getName() and value = store.getValue() and not isOfPlainClass(store)
    )
  )
  or
  exists(string earlier, string name |
    edge(earlier, "Member", name, key) or edge(earlier, "AnyMember", _, key)
  |
    exists(Origin base | carries(earlier, base) and writesMember(base, name, value)) or
    value = memberOf(objectFor(earlier), name)
  )
  or
  exists(string earlier |
    edge(earlier, "ReturnValue", _, key) and
    value = functionOf(objectFor(earlier)).getAReturnedValue()
  )
  or
  exists(string earlier, CallInstruction call |
    isCall(earlier, call) and
    call.isDecoration() and
    edge(earlier, "Decorated", _, key) and
    value = call.getArgument(0)
  )
}

private predicate isOfPlainClass(Instruction store) {
  exists(Instruction home |
    isFieldOf(store, home, _) and
    home instanceof ClassInstruction and
    not exists(home.getAnOperand())
  )
}

/** Gets an object of the program that the library has at `key`. A subclass of one of its classes is such. */
Instruction objectFor(string key) {
  edge(key, _, _, _) and
  exists(Instruction value, Instruction object |
    isDefinition(key, value) and object = objectAt(value) and result = homeOf(object)
  )
  or
  isUse(key, result) and
  (result instanceof ClassInstruction or result instanceof ClosureInstruction)
  or
  exists(string earlier |
    result = objectFor(earlier) and
    result instanceof ClassInstruction and
    (edge(earlier, "Instance", _, key) or leadsTo(earlier, key))
  )
}

/** Gets a value at `path` from `type`, whichever way it goes. */
bindingset[type, path]
Instruction valueAt(string type, string path) {
  isUse(keyFor(type, path), result) or isDefinition(keyFor(type, path), result)
}

/** Gets a value to which a model gives `trait`. */
Instruction valueWithTrait(string trait) {
  exists(string key | hasKeyTrait(key, trait) | isUse(key, result) or isDefinition(key, result))
}

/** Holds if a model makes `value` a sink of `kind`. */
predicate isSink(Instruction value, string kind) {
  exists(string type, string path |
    sinkModel(type, path, kind) and isDefinition(keyFor(type, path), value)
  )
}
