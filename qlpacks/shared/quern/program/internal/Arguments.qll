/** How arguments meet parameters, and how models name them. */

private import quern.ir.Instructions
private import quern.ir.Values
private import constants.Settings

/** Holds if `call`, which runs `function`, gives `argument` to `parameter` as it is. */
bindingset[call, function, shift]
predicate binds(
  CallInstruction call, IRFunction function, int shift, Instruction argument,
  ParameterInstruction parameter
) {
  exists(int position |
    argument = call.getArgument(position) and
    parameter = function.getParameter(position - shift) and
    not isLabelled(call, position + 1, _)
  )
  or
  exists(string name |
    argument = call.getNamedArgument(name) and parameter = namedParameter(function, name)
  )
}

ParameterInstruction namedParameter(IRFunction function, string name) {
  result = function.getAParameter() and name = result.getName() and not result.isRest()
}

/** Gets a position that `spec`, such as `1`, `0..2` or `N-1`, means among `total`. */
bindingset[spec, total]
int positionIn(string spec, int total) {
  result >= 0 and
  (
    result = bound(spec, total)
    or
    result = [bound(spec.splitAt("..", 0), total) .. upperBound(spec.splitAt("..", 1), total)]
    or
    spec = "any" and result = [0 .. total - 1]
  )
}

bindingset[text, total]
private int bound(string text, int total) {
  result = text.toInt() or text.prefix(2) = "N-" and result = total - text.suffix(2).toInt()
}

bindingset[text, total]
private int upperBound(string text, int total) {
  result = bound(text, total) or text = "" and result = total
}

/** Gets an argument of `call` that `spec` names. */
bindingset[call, spec]
Instruction argumentAt(CallInstruction call, string spec) {
  result = call.getArgument(positionIn(spec, call.getNumArgument()))
  or
  spec = ["this", "self", "receiver", "-1"] and result = call.getReceiver()
  or
  exists(string name |
    result = call.getNamedArgument(name) and (spec = name + ":" or spec = ["any", "any-named"])
  )
  or
  (spec.matches("%..") or spec = "any") and result = call.getLabelled("*")
  or
  spec = ["any", "any-named"] and result = call.getLabelled("**")
}

/** Gets a parameter of `function` that `spec` names. */
bindingset[function, spec]
ParameterInstruction parameterAt(IRFunction function, string spec) {
  result = parameterAfter(function, 0, spec)
}

/** As `parameterAt`, where the first `fixed` parameters have their values already and are not counted. */
bindingset[function, fixed, spec]
ParameterInstruction parameterAfter(IRFunction function, int fixed, string spec) {
  result = function.getAParameter() and
  (
    result.getPosition() - fixed =
      positionIn(spec,
        count(ParameterInstruction each |
          each = function.getAParameter() and each.getPosition() >= fixed
        ))
    or
    spec = ["this", "self", "receiver", "-1"] and result.getPosition() = -1
    or
    spec = result.getName() + ":"
    or
    (spec = ["any", "any-named"] or spec.matches("%..")) and not exists(result.getPosition())
  )
}

/** Holds if token number `index` of `path` starts at `offset`. */
bindingset[path]
predicate tokenAt(string path, int index, string token, int offset) {
  token = path.regexpFind("\\w+(?:\\[[^\\]]*\\])?", index, offset)
}

bindingset[token]
string nameOfToken(string token) { result = token.splitAt("[", 0) }

/** Gets an item from the brackets of `token`, or an empty text if it has none. */
bindingset[token]
string itemOfToken(string token) {
  result = token.regexpCapture("\\w+\\[(.*)\\]", 1).splitAt(",").trim()
  or
  not token.matches("%]") and result = ""
}

/** Gets the argument called `name`, or at that position, or what any argument was made with under that name. */
bindingset[call, name]
private Instruction optionFor(CallInstruction call, string name) {
  result =
    [
      call.getNamedArgument(name), call.getArgument(name.toInt()),
      optionOf(aSettingOf(call.getAnArgument()), name),
      originOf(call.getAnArgument()).(CallInstruction).getNamedArgument(name)
    ]
}

/** Holds for `name`, or `name=value`. The value is a literal or the name of a member, in any case, and may end in `*`. */
bindingset[call, setting]
predicate hasOption(CallInstruction call, string setting) {
  exists(boolean truth |
    truth = [true, false] and setting.splitAt("=", 1).toLowerCase() = truth.toString()
  |
    mayBeSetTo(optionFor(call, setting.splitAt("=", 0)), truth)
  )
  or
  exists(Origin option | option = aSettingOf(optionFor(call, setting.splitAt("=", 0))) |
    not setting.matches("%=%")
    or
    [
      option.(ConstantInstruction).getValue(), option.(LoadInstruction).getName(),
      option.(CallInstruction).getCalleeName()
    ]
        .toLowerCase()
        .matches(setting.regexpCapture("\\w+=(.*)", 1).toLowerCase().replaceAll("*", "%"))
  )
}

/** Gets the result of `call` that `spec` names. That is all of it, unless `spec` is a position and there are several. */
bindingset[call, spec]
Instruction resultAt(Instruction call, string spec) {
  if exists(spec.splitAt("..").toInt()) and exists(partOf(call, _))
  then result = partOf(call, positionIn(spec, 0))
  else result = call
}

private Instruction partOf(CallInstruction call, int position) {
  isTagged(result.(IterateInstruction), "component") and
  call = result.getOperand(0) and
  position = keyOf(result).toInt()
}
