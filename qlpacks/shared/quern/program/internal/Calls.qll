/** How a call hands its arguments to the parameters of what it runs. */

private import quern.ir.Values
private import quern.program.Semantics
private import Arguments
private import Contents

private Instruction receiverOf(Instruction call) {
  result =
    [
      call.(CallInstruction).getReceiver(), call.(LoadInstruction).getBase(),
      call.(StoreInstruction).getBase()
    ]
}

/** Holds if `argument` becomes `parameter` as it is. */
predicate passes(Instruction call, Instruction argument, ParameterInstruction parameter) {
  exists(IRFunction function, int shift | semantics().calls(call, function, shift) |
    binds(call, function, shift, argument, parameter)
    or
    argument = call.(StoreInstruction).getValue() and parameter = function.getParameter(0)
    or
    shift = 0 and
    not semantics().constructs(call, function) and
    argument = receiverOf(call) and
    parameter = function.getParameter(-1)
  )
}

/** Holds if `argument` becomes the element `key` of `rest`. It is packed into the callee on the way. */
predicate packs(CallInstruction call, Instruction argument, string key, ParameterInstruction rest) {
  exists(IRFunction function, int shift |
    semantics().calls(call, function, shift) and rest = function.getAParameter()
  |
    exists(int position |
      ir_tags(rest, "*") and
      argument = call.getArgument(position) and
      position - shift >= rest.getPosition()
    |
      key = (position - shift - rest.getPosition()).toString()
    )
    or
    ir_tags(rest, "**") and
    argument = call.getNamedArgument(key) and
    not exists(namedParameter(function, key))
  )
}

/** Holds if an element of `spread` may become `parameter`. It is unpacked into the callee on the way. */
private predicate unpacks(
  CallInstruction call, Instruction spread, ContentSet content, ParameterInstruction parameter
) {
  exists(IRFunction function, int shift |
    semantics().calls(call, function, shift) and
    parameter = function.getAParameter() and
    not parameter.isRest() and
    not passes(call, _, parameter) and
    not parameter.getPosition() = -1
  |
    spread = call.getLabelled("*") and
    content = ContentSet::anyElement() and
    exists(parameter.getPosition())
    or
    spread = call.getLabelled("**") and content = ContentSet::element(parameter.getName())
  )
}

/** Holds if `call` gives `argument` to `parameter`. What is packed or unpacked on the way comes from the callee. */
predicate entersAs(Instruction call, Instruction argument, Instruction parameter) {
  passes(call, argument, parameter)
  or
  (packs(call, _, _, parameter) or unpacks(call, _, _, parameter)) and
  argument = call.(CallInstruction).getCallee()
  or
  exists(IRFunction function, string stars |
    semantics().calls(call, function, _) and
    parameter = function.getAParameter() and
    ir_tags(parameter, stars)
  |
    argument = call.(CallInstruction).getLabelled(stars)
  )
}

predicate unpackStep(Instruction spread, ContentSet content, Instruction stop) {
  exists(CallInstruction call | unpacks(call, spread, content, _) and stop = call.getCallee())
}
