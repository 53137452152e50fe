/** The functions of the program that a library runs for it: listeners, and methods of the objects that it is given. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import quern.linked.Models
private import Hierarchy
private import Holders
private import Wiring

/** Gets a class that `value` may be an instance of, or extend. */
bindingset[value]
private Type aTypeOf(Instruction value) {
  result = aClassIn(value)
  or
  not isKnownInFull(value) and result = typeOf(value)
}

private predicate listensFor(IRFunction listener, Type event) {
  exists(ParameterInstruction parameter |
    isModelledWith(parameter, "received-event") and
    parameter = listener.getParameter(0) and
    event = typeOf(parameter)
  )
}

/** Holds if `call` publishes an event of a class that `listener` takes. */
private predicate notifies(CallInstruction call, IRFunction listener) {
  exists(Instruction event, Type wanted |
    event = call.getArgument(0) and
    isModelledWith(event, "published-event") and
    listensFor(listener, wanted) and
    canRun(call.getFile(), listener.getFile())
  |
    wanted = aTypeOf(event).getAnAncestor()
    or
    not isKnownInFull(event) and
    typeOf(event).fromSource() and
    wanted = typeOf(event).getASubtype+()
  )
}

/** Gets the argument of `call` at `position`, where -1 is that of the receiver. */
private Instruction givenAt(CallInstruction call, int position) {
  result = call.getArgument(position) or position = -1 and result = call.getReceiver()
}

/** Holds if `call` runs the method `name` of its argument at `position`, and gives it the arguments that follow. */
private predicate callsBack(CallInstruction call, int position, string name) {
  exists(string trait | isModelledWith(givenAt(call, position), trait) |
    name = trait.regexpCapture("calls-back:(.*)", 1)
  )
}

/** Holds if the library that `call` names runs `function`. With a `shift` of `n + 1`, argument `n` is the receiver. */
predicate runsForLibrary(CallInstruction call, IRFunction function, int shift) {
  notifies(call, function) and shift = 0
  or
  exists(string name | callsBack(call, shift - 1, name) |
    function = methodOf(aTypeOf(givenAt(call, shift - 1)), name).getIRFunction() and
    canRun(call.getFile(), function.getFile())
  )
  or
  // As in `std::thread(f, a, b)`. A method takes the first of those as its receiver.
  exists(int position |
    isModelledWith(call.getArgument(position), "called-with-rest") and
    function = aFunctionIn(call.getArgument(position))
  |
    if exists(function.getParameter(-1)) and member_bodies(_, function)
    then shift = position + 2
    else shift = position + 1
  )
}

/** Gets the method that runs when `callee`, an object, is called like a function. */
IRFunction operatorCalledOn(Instruction callee) {
  callee = any(CallInstruction call).getCallee() and
  exists(Type own | own = typeOf(callee) and own.fromSource() and not namesScope(callee) |
    result = methodOf(own.getASubtype*(), ["invoke", "callAsFunction"]).getIRFunction() and
    canRun(callee.getFile(), result.getFile())
  )
}

/** Holds if all that `call` writes into its argument at `position` goes through a method of the program. */
predicate writesThroughOwnMethod(CallInstruction call, int position) {
  exists(string name | callsBack(call, position, name) |
    forex(Type type | type = aTypeOf(call.getArgument(position)) | exists(methodOf(type, name)))
  )
}

/** Holds if `call` writes into its argument at `position`, whose type is a structure of the program. */
predicate writesIntoOwnType(CallInstruction call, int position) {
  callsBack(call, position, _) and
  exists(Type type | type = typeOf(call.getArgument(position)) |
    type.fromSource() and types(type, _, _, "class")
  )
}

/** Gets the method that gives the elements of a loop over an object of the program. */
IRFunction iteratorOf(IterateInstruction next) {
  not isTagged(next, "component") and
  result =
    methodOf(typeOf(next.getOperand(0)), ["iterator", "GetEnumerator", "GetAsyncEnumerator"])
        .getIRFunction()
}

/** Holds if `call` joins `later` to `first` before it gives that to a method of the program, as `Fprintf(w, first, later)` does. */
predicate joinsForWriter(CallInstruction call, Instruction later, Instruction first) {
  exists(IRFunction function, int shift |
    runsForLibrary(call, function, shift) and
    callsBack(call, shift - 1, _) and
    shift > 0 and
    exists(function.getParameter(0)) and
    first = call.getArgument(shift) and
    later = call.getArgument([shift + 1 .. call.getNumArgument()])
  )
}

/** Gets the method by which `argument` is the callback that a library asks for: `run`, in `pool.execute(new Task())`. */
IRFunction methodCalledOn(Instruction argument) {
  exists(CallInstruction call, int position, Type wanted, Method method |
    argument = call.getArgument(position) and
    not memberOf(call).fromSource() and
    wanted = memberOf(call).(Callable).getParameterType(position) and
    types(wanted, _, _, "interface") and
    method = unique(Method each | implementsFor(typeOf(argument), wanted, each)) and
    result = method.getIRFunction()
  )
}

private predicate implementsFor(Type own, Type wanted, Method method) {
  exists(Method declared |
    method = methodOf(own, _) and
    method.overrides(declared) and
    declared.isAbstract() and
    not declared.fromSource() and
    wanted = declared.getDeclaringType()
  )
}
