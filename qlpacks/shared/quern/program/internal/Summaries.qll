/**
 * Turns the summaries of models into steps. Where data needs a stop between a read and a store, the call's callee is
 * that stop. An end with several contents is taken as taint of the whole value.
 */

private import quern.ir.Values
private import quern.program.Semantics
private import Arguments
private import Callables
private import Contents

/** An input or output, split into the place and the contents that follow it. */
private predicate splits(string path, string place, string contents) {
  (semantics().summarises(_, path, _, _) or semantics().summarises(_, _, path, _)) and
  exists(string plain |
    plain =
      path.regexpReplaceAll("\\.(Awaited|WithElement|WithoutElement|Dereference)\\b|(?<=[\\[,])[*@]+",
        "")
  |
    place = plain.regexpFind("^(\\.?(Argument|Parameter|ReturnValue)(\\[[^\\]]*\\])?)+", 0, _) and
    contents = plain.suffix(place.length()).regexpReplaceAll("^\\.", "")
  )
}

private predicate placeToken(string place, int index, string name, string item) {
  splits(_, place, _) and
  exists(string token |
    tokenAt(place, index, token, _) and name = nameOfToken(token) and item = itemOfToken(token)
  )
}

/** Gets the names of the tokens of `place`, such as `Argument.Parameter`. */
private string shapeOf(string place) {
  splits(_, place, _) and result = place.regexpReplaceAll("\\[[^\\]]*\\]", "")
}

private predicate mentions(CallInstruction call, string place) {
  exists(string path | splits(path, place, _) |
    semantics().summarises(call, path, _, _) or semantics().summarises(call, _, path, _)
  )
}

private Instruction argumentFor(CallInstruction call, string place) {
  mentions(call, place) and
  exists(string spec | placeToken(place, 0, "Argument", spec) and result = argumentAt(call, spec))
}

private IRFunction callbackFor(CallInstruction call, string place) {
  shapeOf(place) != "Argument" and result = semantics().functionAt(argumentFor(call, place))
}

bindingset[value, callback]
private int fixedCountOf(Instruction value, IRFunction callback) {
  if semantics().hasFixedArguments(value, callback, _)
  then semantics().hasFixedArguments(value, callback, result)
  else result = 0
}

/** Gets an argument that the summary of `call` takes for a callback. */
Instruction callbackOf(CallInstruction call) {
  exists(string place | exists(callbackFor(call, place)) and result = argumentFor(call, place))
}

private Instruction nodeAt(CallInstruction call, string place) {
  mentions(call, place) and
  shapeOf(place) = "ReturnValue" and
  exists(string spec | placeToken(place, 0, _, spec) or place = "ReturnValue[]" and spec = "" |
    result = resultAt(call, spec)
  )
  or
  shapeOf(place) = "Argument" and result = argumentFor(call, place)
  or
  shapeOf(place) = "Argument.ReturnValue" and result = callbackFor(call, place).getAReturnedValue()
  or
  exists(string spec, IRFunction callback, ParameterInstruction parameter |
    placeToken(place, 1, "Parameter", spec) and
    callback = callbackFor(call, place) and
    parameter = parameterAfter(callback, fixedCountOf(argumentFor(call, place), callback), spec)
  |
    shapeOf(place) = "Argument.Parameter" and result = parameter
    or
    exists(CallInstruction inner, string innerSpec |
      originOf(inner.getCallee()) = parameter and placeToken(place, 2, "Argument", innerSpec)
    |
      result = argumentAt(inner, innerSpec)
    )
  )
}

private predicate contentToken(string contents, string name, string item) {
  splits(_, _, contents) and
  tokenAt(contents, 0, contents, _) and
  name = nameOfToken(contents) and
  item = itemOfToken(contents)
}

bindingset[call]
private ContentSet contentFor(CallInstruction call, string contents) {
  exists(string name, string item | contentToken(contents, name, item) |
    name = ["Member", "Attribute", "Field", "Property", "SyntheticField"] and
    result = ContentSet::property(item.regexpReplaceAll(".*\\.", ""))
    or
    name = "KeyedBy" and result = entryOf(call, item.toInt())
    or
    name.regexpMatch(".*Element(Any)?|Map(Key|Value)") and
    if item = "" then result = ContentSet::anyElement() else result = elementOrAny(item)
  )
}

/**
 * Holds if data goes from what `source` holds as `taken` to what `target` holds as `put`. Either may be empty. If the
 * call `changes` the target, that is an argument, and the data shows in later uses of its object.
 */
private predicate flows(
  CallInstruction call, Instruction source, string taken, Instruction target, string put,
  string kind, boolean changes
) {
  exists(string input, string output, string inPlace, string outPlace |
    semantics().summarises(call, input, output, kind) and
    splits(input, inPlace, taken) and
    splits(output, outPlace, put) and
    source = nodeAt(call, inPlace) and
    target = nodeAt(call, outPlace) and
    source != target
  |
    if shapeOf(outPlace) = "Argument" then changes = true else changes = false
  )
}

private predicate isAfar(CallInstruction call, Instruction node) {
  exists(IRFunction callback | callback = callbackFor(call, _) and not isInline(callback) |
    node = [callback.getAParameter(), callback.getAReturnedValue()]
  )
}

/** As `flows`, with the callee in the place of an end that lies in a function which is written elsewhere. */
private predicate flowsNearby(
  CallInstruction call, Instruction source, string taken, Instruction target, string put,
  string kind, boolean changes
) {
  exists(Instruction given |
    flows(call, source, taken, given, put, kind, changes) and not isAfar(call, source)
  |
    if isAfar(call, given) then target = call.getCallee() else target = given
  )
}

predicate summaryEnter(CallInstruction call, Instruction stop, Instruction parameter) {
  flows(call, _, _, parameter, _, _, _) and isAfar(call, parameter) and stop = call.getCallee()
}

predicate summaryReturn(CallInstruction call, Instruction returned, Instruction out) {
  exists(Instruction target, boolean changes |
    flows(call, returned, _, target, _, _, changes) and
    isAfar(call, returned) and
    not isAfar(call, target)
  |
    if changes = true then out = originOf(target) else out = target
  )
}

predicate summaryValue(Instruction source, Instruction target) {
  flowsNearby(_, source, "", target, "", "value", false)
}

predicate summaryRead(Instruction source, ContentSet content, Instruction next) {
  exists(CallInstruction call, string taken, Instruction target, string put, boolean changes |
    flowsNearby(call, source, taken, target, put, _, changes) and content = contentFor(call, taken)
  |
    if contentToken(put, _, _) or changes = true then next = call.getCallee() else next = target
  )
}

private predicate stores(
  CallInstruction call, Instruction value, ContentSet content, Instruction target, boolean changes
) {
  exists(Instruction source, string taken, string put |
    flowsNearby(call, source, taken, target, put, _, changes) and content = contentFor(call, put)
  |
    if contentToken(taken, _, _) then value = call.getCallee() else value = source
  )
}

/** Holds if a summary makes `target` with `value` as `content`. */
predicate summaryStore(Instruction value, ContentSet content, Instruction target) {
  stores(_, value, content, target, false)
}

/** Holds if `call` puts `value` as `content` into its argument `pointer`. */
predicate summaryStoreInto(
  CallInstruction call, Instruction value, ContentSet content, Instruction pointer
) {
  stores(call, value, content, pointer, true)
}

private predicate taints(
  CallInstruction call, Instruction source, Instruction target, boolean changes
) {
  exists(string taken, string put, string kind |
    flowsNearby(call, source, taken, target, put, kind, changes) and
    not exists(contentFor(call, put))
  |
    kind = "taint" or taken != "" or put != ""
  )
}

/** What is tainted as a whole is tainted in each part, so every read has a taint step beside it. */
predicate summaryTaint(Instruction source, Instruction target) {
  summaryRead(source, _, target) or taints(_, source, target, false)
}

/** Holds if `call` adds all of `value` to its argument `pointer`. The kind is `value` or `taint`. */
predicate summaryMergeInto(CallInstruction call, Instruction value, Instruction pointer, string kind) {
  taints(call, value, pointer, true) and kind = "taint"
  or
  flowsNearby(call, value, "", pointer, "", kind, true) and kind = "value"
  or
  exists(string taken |
    flowsNearby(call, _, taken, pointer, "", _, true) and exists(contentFor(call, taken))
  ) and
  value = call.getCallee() and
  kind = "value"
}

predicate summaryConsumes(Instruction source, ContentSet content) {
  flowsNearby(_, source, "", _, "", "taint", _) and content = ContentSet::anyElement()
  or
  exists(string taken | flowsNearby(_, source, taken, _, _, _, _) |
    (taken = "AnyMember" or taken != "" and not contentToken(taken, _, _)) and
    content = ContentSet::anyProperty()
  )
}
