/**
 * INTERNAL: Do not use. What middleware puts on a request, a context or a thread-local reaches the code that takes it out
 * under the same key. A framework carries the object from one to the other, so the key is all there is to go by.
 */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.internal.Arguments
private import quern.program.internal.Channels
private import Elements
private import Models
private import calls.Hierarchy
private import calls.Targets
private import calls.Wiring

/** Holds if a model makes `node` the `key`, `value`, `entry` or `table` of the contexts of `family`, at `use`. */
private predicate plays(Instruction use, Instruction node, string part, string family) {
  exists(string path, string trait |
    applies(use, "trait", path, _, trait) and node = nodeAt(use, path)
  |
    part = trait.regexpCapture("context-(\\w+):(.*)", 1) and
    family = trait.regexpCapture("context-(\\w+):(.*)", 2)
  )
}

/** Gets the key that `use` is about. A thread-local has none, and is its own. */
private Instruction keyAt(Instruction use, string family) {
  plays(use, result, "key", family)
  or
  plays(use, _, ["value", "entry"], family) and
  not plays(use, _, "key", _) and
  result =
    [
      use.(CallInstruction).getReceiver(), use.(LoadInstruction).getBase(),
      use.(StoreInstruction).getBase()
    ]
}

private predicate isTable(Instruction value, string family) {
  plays(_, originOf(value), "table", family)
}

/** Holds if `argument` is for the callee to fill, as in `TryGetValue(key, out var value)`. */
private predicate isOutput(AllocateInstruction argument) { isNamed(argument, "cell") }

/** Gets the argument that `call` gives for the parameter that `value` certainly is. */
bindingset[value]
private Instruction argumentFor(CallInstruction call, Instruction value) {
  exists(IRFunction function, int shift, ParameterInstruction parameter |
    parameter = unique( | | originOf(value)) and
    function = parameter.getEnclosingFunction() and
    runs(call, function, shift) and
    binds(call, function, shift, result, parameter)
  )
}

/** Holds if `place` puts `value` under `key`: by a model, or as a call of a helper that is given both. */
private predicate puts(Instruction place, Instruction value, Instruction key, string family) {
  plays(place, value, "value", family) and key = keyAt(place, family)
  or
  isTable(place.(SetIndexInstruction).getOperand(0), family) and
  key = place.getOperand(1) and
  value = place.getOperand(2)
  or
  exists(CallInstruction call | call = place and isTable(call.getReceiver(), family) |
    key = call.getArgument(0) and value = call.getArgument(1) and not isOutput(value)
  )
  or
  exists(Instruction innerValue, Instruction innerKey | puts(_, innerValue, innerKey, family) |
    value = argumentFor(place, innerValue) and key = argumentFor(place, innerKey)
  )
}

/** Holds if `entry` is what is under `key`: by a model, or as a call of a helper that returns that for the key it is given. */
private predicate takes(Instruction entry, Instruction key, string family) {
  exists(Instruction use | plays(use, entry, "entry", family) and key = keyAt(use, family))
  or
  isTable(entry.(IndexInstruction).getOperand(0), family) and key = entry.getOperand(1)
  or
  exists(CallInstruction call | isTable(call.getReceiver(), family) and key = call.getArgument(0) |
    call.getNumArgument() = 1 and entry = call
    or
    entry = call.getArgument(1) and isOutput(entry)
  )
  or
  exists(Instruction inner, Instruction innerKey |
    takes(inner, innerKey, family) and isReturned(inner) and key = argumentFor(entry, innerKey)
  )
}

private predicate isReturned(Instruction entry) {
  takes(entry, _, _) and entry = originOf(entry.getEnclosingFunction().getAReturnedValue())
}

/** Gets the text of a constant whose type is no more than text. One of a type of its own equals no other package's. */
private string textOf(Field constant) {
  isKey(constant) and
  not constant.getType().fromSource() and
  result = fixedKey(unique(Instruction value | isAssignedTo(value, constant)))
}

private predicate isKey(Field field) { field = fieldReadBy(originOf(aKey())) }

private Instruction aKey() {
  puts(_, _, result, _)
  or
  takes(_, result, _)
  or
  exists(Origin whole | whole = originOf(aKey()) |
    converts(whole, result) or result = [namedObjectOf(whole), partOfText(whole, _)]
  )
}

bindingset[origin]
private Instruction namedObjectOf(Origin origin) {
  origin.(CallInstruction).getNumArgument() = 0 and
  result = origin.(CallInstruction).getReceiver() and
  not result instanceof ReadInstruction and
  not result instanceof CallInstruction
  or
  result = origin.(LoadInstruction).getBase() and result instanceof OperatorInstruction
}

bindingset[origin]
private Instruction partOfText(Origin origin, int index) {
  origin.(OperatorInstruction).getName() = ["+", "concat"] and result = origin.getOperand(index)
}

private string plainTextOf(Instruction part) {
  part = aKey() and result = [fixedKey(part), textOf(fieldReadBy(unique( | | originOf(part))))]
}

/** Gets the text of a key such as `PREFIX + "id"`. */
bindingset[origin]
private string joinedTextOf(Origin origin) {
  forex(Instruction part | part = partOfText(origin, _) | exists(plainTextOf(part))) and
  result = concat(int index | | plainTextOf(partOfText(origin, index)) order by index)
}

/** Gets a name for what `key` is, which is the same wherever the same key is meant. */
private string nameOf(Instruction key) {
  key = aKey() and
  exists(Origin origin | origin = originOf(key) |
    result = "text " + fixedKey(origin)
    or
    exists(Field field |
      field = fieldReadBy(origin) and not origin.(LoadInstruction).getName() = "self"
    |
      if exists(textOf(field))
      then result = "text " + textOf(field)
      else result = "field " + field.getQualifiedName()
    )
    or
    exists(Instruction argument | converts(origin, argument) and result = nameOf(argument))
    or
    // As in `Keys.USER.name()` and `Session.class.getName()`.
    result = "name of " + nameOf(namedObjectOf(origin))
    or
    result = "text " + joinedTextOf(origin)
    or
    result = "type " + typeKeyOf(origin)
    or
    origin.(CallInstruction).isNew() and
    result =
      "object " + origin.getFile().getRelativePath() + ":" + origin.getLocation().getStartLine()
  )
}

/** Gets the type that `origin` stands for as a key: `userKey{}` in Go, `typeof(User)`, or `UserKey.self` in Swift. */
bindingset[origin]
private string typeKeyOf(Origin origin) {
  origin instanceof AllocateInstruction and result = typeOf(origin).getQualifiedName()
  or
  origin.(OperatorInstruction).getName() = "class" and isDeclaredAs(origin, result)
  or
  namesScope(origin) and result = typeOf(origin).getQualifiedName()
  or
  origin.(LoadInstruction).getName() = "self" and
  result = typeOf(origin.(LoadInstruction).getBase()).getQualifiedName()
}

private newtype TFamily = Family(string name) { plays(_, _, _, name) }

private module Entries implements ChannelSig {
  class Channel = TFamily;

  predicate sends(Instruction sender, Channel channel, string key) {
    exists(Instruction given, string family |
      puts(_, sender, given, family) and channel = Family(family) and key = nameOf(given)
    )
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    exists(string family | channel = Family(family) |
      exists(Instruction given | takes(receiver, given, family) and key = nameOf(given))
      or
      key = "text " + boundKeyOf(receiver, family)
    )
  }
}

/** Gets the key of the entry that a framework binds to `parameter`, as for `@RequestAttribute("user")`. */
private string boundKeyOf(ParameterInstruction parameter, string family) {
  exists(string trait | declares(parameter, "trait", trait) |
    family = trait.regexpCapture("context-entry:(.*)", 1) and
    if exists(annotationText(parameter.getAst(), trait))
    then result = annotationText(parameter.getAst(), trait)
    else result = parameter.getName()
  )
}

bindingset[earlier, later]
private predicate mayPrecede(Instruction earlier, Instruction later) {
  earlier.getBlock() = later.getBlock() and earlier.getIndexInBlock() < later.getIndexInBlock()
  or
  earlier.getBlock().getASuccessor+() = later.getBlock()
}

/** Gets a call of a helper such as `currentUser()`, which gives what `entry` is, or `entry` itself. */
private Instruction aViewOf(Instruction entry) {
  Entries::receives(entry, _, _) and result = entry
  or
  exists(IRFunction helper | aViewOf(entry) = originOf(helper.getAReturnedValue()) |
    runs(result, helper, _) and not takes(result, _, _)
  )
}

/**
 * Holds if a change to `object` shows in `entry`, in another function. The object was put under the key before it was
 * changed, or was itself taken from there, as in `CURRENT.get().tenant = name`.
 */
predicate sharesEntry(Instruction object, Instruction entry) {
  exists(TFamily family, string key | Entries::receives(entry, family, key) |
    exists(Instruction value | Entries::sends(value, family, key) and object = originOf(value))
    or
    exists(Instruction other | Entries::receives(other, family, key) and object = aViewOf(other))
  ) and
  object.getEnclosingFunction() != entry.getEnclosingFunction() and
  canRun(entry.getFile(), object.getFile())
}

private class ContextEntries extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    MakeChannels<Entries>::delivers(origin, target) and
    canRun(target.getFile(), origin.getFile()) and
    (
      origin.getEnclosingFunction() = target.getEnclosingFunction()
      implies
      mayPrecede(origin, target)
    )
  }
}
