/**
 * The ways by which a function or an object gets from where it is made to where it is called, other than through calls of
 * the program. They are coarser than those of data flow: they have no order, and a field is one place for all objects.
 */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import quern.linked.Models
private import quern.program.internal.Arguments
private import Hierarchy

/** An `Origin`, or a field. */
class Holder = AnyInstruction or @member;

/** Gets the key of an element whose own key is not known. */
string someKey() { result = "*" }

bindingset[access]
private string slotOf(Instruction access) {
  if exists(keyOf(access)) then result = "=" + keyOf(access) else result = someKey()
}

/** Holds if `call` names a type, and so makes an instance of it or converts to it. */
private predicate callsType(CallInstruction call) {
  namesScope(call.getCallee())
  or
  call.isNew()
  or
  memberOf(call) instanceof Constructor and not call.getCalleeName() = "<init>"
}

/** Gets the class of the object that `place` makes. */
Type classMadeBy(Origin place) {
  (
    callsType(place) and
    if exists(typeOf(place))
    then result = typeOf(place)
    else result = memberOf(place).getDeclaringType()
    or
    place instanceof AllocateInstruction and not isNamed(place, "cell") and result = typeOf(place)
    or
    namesScope(place) and result = typeOf(place) and types(result, _, _, "object")
  ) and
  not types(result, _, _, ["interface", "primitive", "function", "array", "pointer"])
}

/** Holds if `call` gives its one argument another type, as `http.HandlerFunc(f)`, `Hook { ... }` and `new Action(f)` do. */
predicate converts(CallInstruction call, Instruction argument) {
  namesScope(call.getCallee()) and
  not isLinkedTo(call, _, _) and
  call.getNumArgument() = 1 and
  argument = call.getAnArgument() and
  not types(typeOf(call), _, _, ["class", "record", "enum"])
}

/** Gets the field at `position` of a structure, for a literal that names none. */
Field fieldAtPosition(Type struct, int position) {
  result =
    rank[position + 1](Field field, int index |
      field = struct.getAMember() and syntax(field.getDeclaration(), _, _, _, index, _)
    |
      field order by index
    )
}

/** Holds if `value` is assigned to `field`. What a test assigns to the program's fields is left out. */
predicate isAssignedTo(Instruction value, Field field) {
  (
    exists(StoreInstruction store | value = store.getValue() |
      field = memberOf(store) or member_fields(memberOf(store), field)
    )
    or
    exists(CallInstruction setter |
      member_fields(memberOf(setter), field) and value = setter.getArgument(0)
    )
    or
    // Swift's implied initialiser, and `copy` of a data class.
    exists(CallInstruction call | memberOf(call).hasModifier("copies") |
      field = memberOf(call).getDeclaringType().getAMember() and
      value = call.getNamedArgument(field.getName())
    )
    or
    exists(AllocateInstruction literal, int position |
      value = literal.getOperand(position) and
      not isLabelled(literal, position, _) and
      field = fieldAtPosition(typeOf(literal), position)
    )
  ) and
  (isTest(value.getFile()) implies isTest(field.getFile()))
}

/** Gets the field that `place` reads, by itself or through a getter without a body. */
Field fieldReadBy(Instruction place) {
  result = memberOf(place.(LoadInstruction))
  or
  member_fields(memberOf(place), result) and
  not place instanceof StoreInstruction and
  not exists(place.(CallInstruction).getArgument(0))
  or
  result = memberOf(place.(IterateInstruction))
}

/** Holds if `path` is `Argument[spec]` or `ReturnValue`, then perhaps a callback's `part`, and then perhaps `contents`. */
private predicate pathParts(string path, string spec, string part, string contents) {
  (applies(_, "summary", path, _, "value") or applies(_, "summary", _, path, "value")) and
  exists(string plain, string pattern |
    plain = path.regexpReplaceAll("(?<=[\\[,])[*@]+", "").replaceAll("ReturnValue[]", "ReturnValue") and
    pattern =
      "(Argument\\[[^\\]]*\\]|ReturnValue)((?:\\.Parameter\\[\\d\\]|\\.ReturnValue)?)((?:\\.Element|\\.MapValue|\\.KeyedBy\\[\\d+\\])?)"
  |
    spec = plain.regexpCapture(pattern, 1).regexpReplaceAll("Argument\\[|\\]", "").splitAt(",") and
    part = plain.regexpCapture(pattern, 2) and
    contents = plain.regexpCapture(pattern, 3)
  )
}

/** Holds if `path` names what `place` has in `slot` at `call`. An empty slot is the value itself. */
private predicate summaryEnd(CallInstruction call, string path, Origin place, string slot) {
  (applies(call, "summary", path, _, "value") or applies(call, "summary", _, path, "value")) and
  exists(string spec, string part, string contents | pathParts(path, spec, part, contents) |
    (
      spec = "ReturnValue" and place = call
      or
      part = "" and place = originOf(argumentAt(call, spec))
      or
      exists(IRFunction callback | callback.getClosure() = originOf(argumentAt(call, spec)) |
        part = ".ReturnValue" and place = originOf(callback.getAReturnedValue())
        or
        place = callback.getParameter(part.regexpFind("\\d", 0, _).toInt())
      )
    ) and
    if contents = ""
    then slot = ""
    else
      if exists(keyNamedIn(call, contents))
      then slot = "=" + keyNamedIn(call, contents)
      else slot = someKey()
  )
}

bindingset[call, contents]
private string keyNamedIn(CallInstruction call, string contents) {
  result = fixedKey(call.getArgument(contents.regexpFind("\\d+", 0, _).toInt()))
}

private predicate summaryEdge(Origin source, string taken, Origin target, string put) {
  exists(CallInstruction call, string input, string output |
    applies(call, "summary", input, output, "value") and
    summaryEnd(call, input, source, taken) and
    summaryEnd(call, output, target, put)
  )
}

/** Holds if `own` is how a class has the property or the event that an interface declares as `declared`. */
private predicate implementsProperty(Field own, Field declared) {
  exists(Type contract | types(contract, _, _, "interface") |
    declared = contract.getAMember() and
    not declared.isStatic() and
    own = contract.getASubtype+().getAMember() and
    own.getName() = declared.getName() and
    not isTest(own.getFile())
  )
}

/** Holds if `target` is what `source` is, or has its elements. */
private predicate keeps(Holder source, Holder target) {
  source = fieldReadBy(target)
  or
  implementsProperty(source, target)
  or
  implementsProperty(target, source)
  or
  exists(Instruction value | source = originOf(value) |
    isAssignedTo(value, target)
    or
    converts(target, value)
    or
    exists(int index |
      isLabelled(target.(AllocateInstruction), index, _) and
      value = target.(Instruction).getOperand(index)
    )
    or
    exists(SetIndexInstruction store | isTagged(store, "whole") |
      value = store.getOperand(2) and target = originOf(store.getOperand(0))
    )
    or
    target.(OperatorInstruction).getName() = [".*", "->*"] and
    value = target.(Instruction).getOperand(1)
    or
    // `+` joins the handlers of an event.
    target.(OperatorInstruction).getName() = ["+", "super", "slice"] and
    value = target.(Instruction).getAnOperand() and
    not source instanceof ConstantInstruction
  )
  or
  exists(string taken, string put | summaryEdge(source, taken, target, put) |
    taken = "" and put = "" or taken != "" and put != ""
  )
}

private predicate puts(Holder source, string slot, Origin container) {
  exists(SetIndexInstruction store |
    source = originOf(store.getOperand(2)) and
    slot = slotOf(store) and
    container = originOf(store.getOperand(0))
  )
  or
  exists(int index |
    source = originOf(container.(AllocateInstruction).getOperand(index)) and
    not isLabelled(container, index, _) and
    if isLabelled(container, _, _) then slot = someKey() else slot = "=" + index
  )
  or
  // Kotlin's `listeners += listener`.
  container.(OperatorInstruction).getName() = "+" and
  source = originOf(container.getOperand(1)) and
  typeOf(container.getOperand(0)).getAnAncestor().hasQualifiedName("java.util", "Collection") and
  slot = someKey()
  or
  summaryEdge(source, "", container, slot) and slot != ""
}

/** Holds if `target` is an element of `container`. */
predicate takesFrom(Holder container, string slot, Origin target) {
  (target instanceof IndexInstruction or target instanceof IterateInstruction) and
  container = originOf(target.getOperand(0)) and
  slot = slotOf(target)
  or
  // Go's `for job := range channel` has a key and no value.
  target.(OperatorInstruction).getName() = "keys" and
  typeOf(target.getOperand(0)).hasName("chan") and
  container = originOf(target.getOperand(0)) and
  slot = someKey()
  or
  // An entry of a map stands for its value, and in C++ an iterator stands for its map.
  target.(LoadInstruction).getName() = "second" and
  typeOf(target.getOperand(0)).getQualifiedName().matches("%pair<%") and
  container = originOf(target.getOperand(0)) and
  slot = someKey()
  or
  summaryEdge(container, slot, target, "") and slot != ""
}

/** Holds if something is put into `container`, which must show in what it was read from, as in `routes[path].add(f)`. */
private predicate isFilled(Holder container) {
  puts(_, _, container)
  or
  exists(Holder inner | isFilled(inner) and takesFrom(container, _, inner))
}

/** Holds if `target` may be what `source` is. */
predicate passesOn(Holder source, Holder target) {
  keeps(source, target) or isFilled(source) and target = fieldReadBy(source)
}

/** Holds if `source` becomes an element of `container`. */
predicate putsInto(Holder source, string slot, Holder container) {
  puts(source, slot, container) or isFilled(source) and takesFrom(container, slot, source)
}
