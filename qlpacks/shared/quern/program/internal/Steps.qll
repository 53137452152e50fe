/**
 * The steps that keep a value whole. A store goes to where its object was made, and so is seen by every use of the
 * object in that function, earlier or later.
 */

private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Semantics
private import Arguments
private import Callables
private import Contents
private import Summaries

private predicate isSpread(Instruction value, Instruction collection) {
  exists(int index |
    ir_labels(collection.(@ir_allocate), index, _) and value = collection.getOperand(index)
  )
}

private predicate isThrownTo(Instruction value, Instruction caught) {
  exists(Instruction throw | throw instanceof @ir_throw and value = throw.getOperand(0) |
    caught instanceof @ir_caught and
    caught.getBlock().getImmediateDominator*() = throw.getBlock().getExceptionalSuccessor()
  )
}

private predicate anyhow(Instruction a, Instruction b) {
  captureStep(a, b) or
  summaryValue(a, b) or
  any(AdditionalFlowStep step).step(a, b) or
  overwrites(a, b)
}

private predicate overwrites(Instruction value, Origin object) {
  exists(Instruction pointer |
    any(AdditionalFlowStep step).changes(value, pointer) and object = objectOf(pointer)
  )
}

predicate localStep(Instruction a, Instruction b) {
  copyStep(a, b) or isSpread(a, b) or isThrownTo(a, b) or anyhow(a, b) and inSameCallable(a, b)
}

/** A framework calls such a function, so nothing shows which object it gets. */
private predicate isUncalled(IRFunction function) {
  function = callableOf(_) and not semantics().calls(_, function, _)
}

predicate jumpStep(Instruction a, Instruction b) {
  anyhow(a, b) and not inSameCallable(a, b)
  or
  semantics().sharesField(a, b)
  or
  exists(Instruction value |
    isMutated(a) and
    semantics().sharesField(value, a) and
    b = originOf(value) and
    b instanceof @ir_allocate
  )
  or
  exists(Instruction store |
    semantics().sharesOwnField(store, b) and
    isUncalled(callableOf([store, b].getEnclosingFunction()))
  |
    a = store.(StoreInstruction).getValue() or a = store and isMutated(a)
  )
}

private Instruction receiverOf(Instruction call) {
  result =
    [
      call.(CallInstruction).getReceiver(), call.(LoadInstruction).getBase(),
      call.(StoreInstruction).getBase()
    ]
}

private predicate passes(Instruction call, Instruction argument, ParameterInstruction parameter) {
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
private predicate packs(
  CallInstruction call, Instruction argument, string key, ParameterInstruction rest
) {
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

predicate enterStep(Instruction call, Instruction argument, Instruction parameter) {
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
  or
  summaryEnter(call, argument, parameter)
}

predicate returnStep(Instruction call, Instruction returned, Instruction out) {
  exists(IRFunction function | semantics().calls(call, function, _) and out = call |
    returned = function.getAReturnedValue()
    or
    returned instanceof @ir_yield and returned.getEnclosingFunction() = function
  )
  or
  exists(IRFunction function |
    semantics().constructs(call, function) and returned = function.getParameter(-1) and out = call
  )
  or
  isMutated(returned) and
  exists(Instruction argument | passes(call, argument, returned) and out = objectOf(argument))
  or
  summaryReturn(call, returned, out)
}

/** Gets where a change to `value` is recorded. */
pragma[inline]
private Origin objectOf(Instruction value) {
  result = originOf(value) and isMutable(result)
  or
  value.(OperatorInstruction).getName() = "super" and result = originOf(value.getOperand(1))
}

private predicate isMutable(Origin origin) {
  not origin instanceof @ir_constant and
  not origin instanceof @ir_import and
  not origin instanceof @ir_module and
  not origin instanceof @ir_class
}

private predicate assigns(Instruction value, ContentSet content, Origin object) {
  exists(Instruction store | content = contentOf(store) and object = objectOf(store.getOperand(0)) |
    value = store.(StoreInstruction).getValue()
    or
    store instanceof @ir_setindex and value = store.getOperand(2)
  ) and
  not value instanceof @ir_constant and
  not value instanceof @ir_closure
}

private predicate isMutated(Origin object) {
  assigns(_, _, object)
  or
  isChanged(object)
  or
  overwrites(_, object)
  or
  exists(Instruction part |
    isMutated(part) and takes(part) and object = objectOf(part.getOperand(0))
  )
  or
  exists(Instruction argument, ParameterInstruction parameter |
    isMutated(parameter) and passes(_, argument, parameter) and object = objectOf(argument)
  )
}

/** Holds if `access` takes a part out of its first operand. The callee of a method is no part: its call uses it as a stop. */
predicate takes(Instruction access) {
  access instanceof @ir_load and not access = any(CallInstruction call).getCallee()
  or
  access instanceof @ir_index
  or
  access instanceof @ir_iterate
}

predicate storeStep(Instruction value, ContentSet content, Instruction container) {
  assigns(value, content, container)
  or
  exists(int index |
    container instanceof @ir_allocate and
    value = container.getOperand(index) and
    not value instanceof @ir_constant and
    not ir_labels(container, index, _)
  |
    if ir_labels(container, _, _)
    then content = ContentSet::anyElement()
    else content = elementOrAny(index.toString())
  )
  or
  isMutated(value) and
  takes(value) and
  content = contentOf(value) and
  container = objectOf(value.getOperand(0))
  or
  container instanceof @ir_yield and
  value = container.getOperand(0) and
  content = ContentSet::anyElement()
  or
  exists(CallInstruction call, string key |
    packs(call, value, key, _) and content = elementOrAny(key) and container = call.getCallee()
  )
  or
  summaryStore(value, content, container)
  or
  any(AdditionalFlowStep step).storeStep(value, content, container)
}

predicate readStep(Instruction container, ContentSet content, Instruction value) {
  takes(value) and container = value.getOperand(0) and content = contentOf(value)
  or
  unpackStep(container, content, value)
  or
  summaryRead(container, content, value)
  or
  any(AdditionalFlowStep step).readStep(container, content, value)
}

predicate unpackStep(Instruction spread, ContentSet content, Instruction stop) {
  exists(CallInstruction call | unpacks(call, spread, content, _) and stop = call.getCallee())
}
