/**
 * INTERNAL: Do not use. The calls that ask a library to run a function with some arguments, now or later:
 * `pool.submit(work, x)`, `Thread(target=work, args=(x,))`, `work.bind(null, x)`, `work.delay(x)`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments

/**
 * Holds if a call of `name` runs the function that is its argument `function`. Both that and `arguments` are lists with
 * commas. An item of `arguments` is `2..` for those from that position on and the named ones, `*args:` or `**kwargs:`
 * for a collection of them, or `this=0` for the receiver. The call `gives` the function's `result`, a `partial` function
 * that takes the remaining arguments, or `nothing`.
 */
extensible predicate relayModel(string name, string function, string arguments, string gives);

private predicate isRelay(CallInstruction call, Instruction function, string item, string gives) {
  exists(string specs, string arguments |
    relayModel(call.getCalleeName(), specs, arguments, gives) and
    function = argumentAt(call, specs.splitAt(",")) and
    item = arguments.splitAt(",")
  ) and
  not function instanceof ConstantInstruction
}

/** Holds if `call` has `function` run. It `gives` its `result`, a `partial` function, or `nothing`. */
predicate relays(CallInstruction call, Instruction function, string gives) {
  isRelay(call, function, _, gives)
}

/** Holds if `call` has `value` at `position` among its arguments. The label is empty, a name, `*` or `**`. */
bindingset[call]
predicate hasArgument(CallInstruction call, string label, int position, Instruction value) {
  label = "" and value = call.getArgument(position)
  or
  exists(int index | isLabelled(call, index, label) and value = call.getOperand(index) |
    if label = "*" then position = index - 1 else (label != "(this)" and position = 0)
  )
}

private predicate givesCollection(
  CallInstruction call, Instruction function, string stars, Instruction value
) {
  exists(string item | isRelay(call, function, item, _) |
    stars = item.regexpFind("^\\*+", 0, _) and value = argumentAt(call, item.suffix(stars.length()))
  )
}

/** Holds if `call` has `function` run with `value`. The label and position are as in `hasArgument`. */
predicate relaysArgument(
  CallInstruction call, Instruction function, string label, int position, Instruction value
) {
  exists(string item | isRelay(call, function, item, _) |
    exists(int first, int written |
      first = item.regexpCapture("(\\d+)\\.\\.", 1).toInt() and
      hasArgument(call, label, written, value) and
      value != function
    |
      if label = ["", "*"] then written >= first and position = written - first else position = 0
    )
    or
    value = argumentAt(call, item.regexpCapture("this=(.*)", 1)) and label = "" and position = -1
  )
  or
  // The items of a list that is written in place are as good as arguments.
  exists(string stars, Instruction list | givesCollection(call, function, stars, list) |
    if stars = "*" and list instanceof AllocateInstruction and not isLabelled(list, _, _)
    then label = "" and value = list.getOperand(position)
    else (
      label = stars and position = 0 and value = list
    )
  )
}

/** Holds if `call` makes, from `function`, one that has its first `fixed` arguments already. */
predicate fixesArguments(CallInstruction call, Instruction function, int fixed) {
  relays(call, function, "partial") and
  fixed = count(int position | relaysArgument(call, function, "", position, _) and position >= 0) and
  exists(string label, int position | relaysArgument(call, function, label, position, _) |
    position >= 0
  )
  or
  // A bound task of Celery gets itself first.
  call.isDecoration() and
  aConstantOf(call.getCallee().(CallInstruction).getNamedArgument("bind")).toLowerCase() = "true" and
  function = call.getArgument(0) and
  fixed = 1
}
