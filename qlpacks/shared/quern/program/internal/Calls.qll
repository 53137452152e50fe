/** How a call hands its arguments to the parameters of what it runs. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Arguments
private import Callables
private import Contents

private Instruction receiverOf(Instruction call) {
  result =
    [
      call.(CallInstruction).getReceiver(), call.(LoadInstruction).getBase(),
      call.(StoreInstruction).getBase()
    ]
}

/** Holds if the value of `call` is, or stands for, what `function` returns. */
predicate yieldsResultOf(Instruction call, IRFunction function) {
  semantics().calls(call, function, _)
  or
  semantics().givesResultOf(call, function) and not call = inlineCallOf(function)
}

private predicate isHandedOver(
  Instruction call, Instruction argument, ParameterInstruction parameter
) {
  exists(IRFunction function, string label, int position |
    semantics().handsOver(call, function, label, position, argument)
  |
    label = "" and parameter = function.getParameter(position)
    or
    parameter = namedParameter(function, label)
  )
}

/** Holds if `argument` becomes `parameter` as it is. */
predicate passes(Instruction call, Instruction argument, ParameterInstruction parameter) {
  exists(IRFunction function, int shift | semantics().calls(call, function, shift) |
    binds(call, function, shift, argument, parameter)
    or
    argument = call.(StoreInstruction).getValue() and parameter = function.getParameter(-shift)
    or
    shift <= 0 and
    not semantics().constructs(call, function) and
    argument = receiverOf(call) and
    parameter = function.getParameter(-1)
  )
  or
  exists(IRFunction function, int fromEnd |
    followsSpread(call, function, argument, fromEnd) and
    parameter = function.getParameter(lastPositionOf(function) - fromEnd)
  )
  or
  isHandedOver(call, argument, parameter) and not isInline(parameter.getEnclosingFunction())
}

/** Holds if a library passes `a` to a callback that is written in place, or gives its result as `b`. No call is entered. */
predicate passesInline(Instruction a, Instruction b) {
  isHandedOver(_, a, b) and isInline(b.getEnclosingFunction())
  or
  exists(IRFunction function | semantics().givesResultOf(b, function) |
    b = inlineCallOf(function) and a = function.getAReturnedValue()
  )
}

/** Holds for `x` in `f(...args, x)`, whose place is only known from the end. */
private predicate followsSpread(
  CallInstruction call, IRFunction function, Instruction argument, int fromEnd
) {
  exists(int spread, int index |
    isLabelled(call, spread, "*") and
    semantics().calls(call, function, _) and
    argument = call.getOperand(index) and
    index > spread and
    not isLabelled(call, index, _) and
    fromEnd =
      count(int later |
        exists(call.getOperand(later)) and later > index and not isLabelled(call, later, _)
      )
  )
}

private int lastPositionOf(IRFunction function) {
  followsSpread(_, function, _, _) and result = max(function.getAParameter().getPosition())
}

private ParameterInstruction restOf(IRFunction function, string stars) {
  result = function.getAParameter() and isTagged(result, stars) and stars = ["*", "**"]
}

/** Holds if `argument` becomes the element `key` of `rest`. It is packed into the callee on the way. */
predicate packs(CallInstruction call, Instruction argument, string key, ParameterInstruction rest) {
  exists(IRFunction function, int position | rest = restOf(function, "*") |
    (
      exists(int shift |
        semantics().calls(call, function, shift) and argument = call.getArgument(position + shift)
      )
      or
      semantics().handsOver(call, function, "", position, argument)
    ) and
    position >= rest.getPosition() and
    key = (position - rest.getPosition()).toString()
  )
  or
  exists(IRFunction function | followsSpread(call, function, argument, _) |
    rest = restOf(function, "*") and key = "(unknown)"
  )
  or
  exists(IRFunction function | rest = restOf(function, "**") |
    (
      semantics().calls(call, function, _) and argument = call.getNamedArgument(key)
      or
      semantics().handsOver(call, function, key, _, argument) and not key = ["", "*", "**"]
    ) and
    not exists(namedParameter(function, key))
  )
}

/** Holds if `call` gives `function` the elements of `spread`. Those of a list, whose `stars` are `*`, start at `first`. */
private predicate spreads(
  Instruction call, IRFunction function, string stars, int first, Instruction spread
) {
  stars = ["*", "**"] and
  (
    exists(int shift, int index |
      semantics().calls(call, function, shift) and
      isLabelled(call, index, stars) and
      spread = call.getOperand(index) and
      first = index - 1 - shift
    )
    or
    semantics().handsOver(call, function, stars, first, spread)
  )
}

/** Holds if nothing says where the elements of `spread` start, since another list is spread before it. */
private predicate isAdrift(Instruction call, Instruction spread) {
  exists(int earlier, int index |
    isLabelled(call, earlier, "*") and
    isLabelled(call, index, "*") and
    earlier < index and
    spread = call.getOperand(index)
  )
}

/** Holds if what `spread` has as `content` may become `parameter`. */
predicate unpacks(
  Instruction call, Instruction spread, ContentSet content, ParameterInstruction parameter
) {
  exists(IRFunction function, string stars, int first |
    spreads(call, function, stars, first, spread) and
    parameter = function.getAParameter() and
    not parameter.isRest() and
    not passes(call, _, parameter)
  |
    stars = "*" and
    if isAdrift(call, spread)
    then content = ContentSet::anyElement() and parameter.getPosition() >= 0
    else (
      parameter.getPosition() >= first and
      content = elementOrAny((parameter.getPosition() - first).toString())
    )
    or
    stars = "**" and
    not parameter.getPosition() = -1 and
    content = elementOrAny(parameter.getName())
  )
}

/** Holds if what `spread` has as `taken` is in `rest` as `put`, at another position. It is packed into the callee on the way. */
predicate repacks(
  CallInstruction call, Instruction spread, ContentSet taken, ContentSet put,
  ParameterInstruction rest
) {
  exists(IRFunction function, int first, int offset, int index |
    spreads(call, function, "*", first, spread) and
    rest = restOf(function, "*") and
    offset = first - rest.getPosition() and
    offset != 0 and
    index = [0 .. 15] and
    index + offset >= 0 and
    taken = ContentSet::element(index.toString()) and
    put = elementOrAny((index + offset).toString())
  )
}

/** Holds if `call` takes `content` out of `spread`, as one of its arguments. */
predicate isUnpacked(Instruction call, Instruction spread, ContentSet content) {
  unpacks(call, spread, content, _) or repacks(call, spread, content, _, _)
}

/** Holds if `call` gives `argument` to `parameter`. What is packed on the way comes from the callee. */
predicate entersAs(Instruction call, Instruction argument, Instruction parameter) {
  passes(call, argument, parameter)
  or
  (packs(call, _, _, parameter) or repacks(call, _, _, _, parameter)) and
  argument = call.(CallInstruction).getCallee()
  or
  exists(IRFunction function, string stars, int first |
    spreads(call, function, stars, first, argument) and parameter = restOf(function, stars)
  |
    stars = "**" or first = parameter.(ParameterInstruction).getPosition()
  )
}
