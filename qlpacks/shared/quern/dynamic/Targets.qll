/** INTERNAL: Do not use. What each call runs, and with which arguments, as data flow sees it. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Arguments
private import Accessors
private import Contexts
private import Crowds
private import Layers
private import Models
private import Objects as Objects
private import Relays
private import Wrappers

/** Holds if a call of `value`, which is given to some call, runs `function` with `fixed` arguments before its own. */
predicate isFunctionAt(Instruction value, IRFunction function, int fixed) {
  runsThroughLayers(value, function, fixed) and not isStray(value, function)
  or
  (value = any(CallInstruction call).getAnArgument() or relays(_, value, _)) and
  Objects::holds(originOf(value), function.getClosure()) and
  not exists(layerAt(value)) and
  not isStray(value, function) and
  fixed = 0
}

private predicate isLayered(CallInstruction call) {
  exists(layerAt(call.getCallee())) and not innerCalls(_, call, _, _)
}

private predicate callsThroughLayers(CallInstruction call, IRFunction function, int shift) {
  innerCalls(_, call, function, shift)
  or
  exists(int fixed | isLayered(call) and runsThroughLayers(call.getCallee(), function, fixed) |
    if Objects::calls(call, _, 1) then shift = 1 - fixed else shift = -fixed
  )
}

/** Holds for a method that only holds a place, with a body such as `pass` or `raise NotImplementedError`. */
private predicate isStub(IRFunction function) {
  exists(function.getParameter(0)) and
  not exists(ReadInstruction read | originOf(read) = function.getAParameter())
}

/** An object that is known only by its abstract class, as one that a framework injects, may be of any class under that. */
private predicate callsImplementation(CallInstruction call, IRFunction function) {
  exists(ClassInstruction class_, string name, Instruction store |
    Objects::looksUp(call.getCallee(), class_, name) and
    store = Objects::overriding(class_, name) and
    function.getClosure() = Objects::storedBy(store) and
    Objects::instanceOf(class_) =
      unique(Instruction object | Objects::holds(originOf(call.getReceiver()), object)) and
    forall(IRFunction declared | Objects::calls(call, declared, _) | isStub(declared))
  )
}

private Instruction kinOf(ClassInstruction class_, boolean upwards) {
  Objects::holds(originOf(dispatchingCall(_).getReceiver()), Objects::instanceOf(class_)) and
  result = class_ and
  upwards = [true, false]
  or
  upwards = true and result = Objects::parentOf(kinOf(class_, upwards))
  or
  upwards = false and Objects::parentOf(result) = kinOf(class_, upwards)
}

private CallInstruction dispatchingCall(string prefix) {
  exists(string trait | prefix = trait.regexpCapture("dispatches-to:(.+)", 1) |
    traitModel(_, _, trait) and result = valueWithTrait(trait)
  )
}

/** Holds if a library's `call` picks a method of its receiver by name, as `visit` of `ast.NodeVisitor` does. */
private predicate dispatchesByName(CallInstruction call, IRFunction function) {
  exists(string prefix, ClassInstruction class_, string name, Instruction store, boolean upwards |
    call = dispatchingCall(prefix) and
    Objects::holds(originOf(call.getReceiver()), Objects::instanceOf(class_)) and
    Objects::isFieldOf(store, kinOf(class_, upwards), name) and
    name.prefix(prefix.length()) = prefix and
    function.getClosure() = Objects::storedBy(store)
  |
    upwards = true or not originOf(call.getReceiver()) instanceof CallInstruction
  )
}

private predicate mayCall(Instruction call, IRFunction function, int shift) {
  Objects::calls(call, function, shift) and
  not call.(CallInstruction).isDecoration() and
  not innerCalls(_, call, _, _) and
  not covers(layerAt(call.(CallInstruction).getCallee()), function.getClosure())
  or
  callsThroughLayers(call, function, shift) and not call.(CallInstruction).isDecoration()
  or
  runsImplicitly(call, function, shift)
  or
  shift = 0 and (callsImplementation(call, function) or dispatchesByName(call, function))
}

/** Holds if the many targets of `call` are no sign of mixing: they share a prefix, or override one method. */
private predicate isSelective(CallInstruction call) {
  dispatchesByName(call, _)
  or
  exists(string prefix | Objects::picks(originOf(call.getCallee()), _, prefix) and prefix != "")
  or
  originOf(call.getReceiver()).(ParameterInstruction).getPosition() = -1 and
  exists(Instruction class_ |
    Objects::looksUp(call.getCallee(), class_, _) and
    exists(Objects::overriding(class_, call.getCalleeName()))
  )
}

private int countTargets(Instruction call) {
  result = strictcount(IRFunction function | mayCall(call, function, _))
}

private predicate isStrayTarget(CallInstruction call, IRFunction function) {
  isStray(call.getCallee(), function)
}

/** Holds for a call such as a scheduler's, through which all data would seem to reach all its targets. */
private predicate isHub(Instruction call) {
  strictcount(IRFunction function |
    mayCall(call, function, _) and not isStrayTarget(call, function)
  ) > 48 and
  not innerCalls(_, call, _, _) and
  not isSelective(call)
}

/** Holds if `call` is of a parameter, for which some caller names `function` itself. Under other callers it is not run. */
private predicate isPassedFor(CallInstruction call, IRFunction function) {
  isHub(call) and
  exists(ParameterInstruction callback, CallInstruction outer, int shift, Instruction argument |
    callback = unique( | | originOf(call.getCallee())) and
    Objects::calls(outer, callback.getEnclosingFunction(), shift) and
    binds(outer, callback.getEnclosingFunction(), shift, argument, callback) and
    function.getClosure() = originOf(argument)
  )
}

/** Holds if `call` may run `function`. Its argument at position `shift` becomes parameter 0. */
predicate calls(Instruction call, IRFunction function, int shift) {
  mayCall(call, function, shift) and
  not isStrayTarget(call, function) and
  (not isHub(call) or isPassedFor(call, function))
}

private predicate analysisLimit(Instruction place, string message, boolean drops) {
  exists(int left |
    left =
      strictcount(IRFunction function |
        mayCall(place, function, _) and not calls(place, function, _)
      )
  |
    if left = countTargets(place)
    then message = "this call is not followed into the " + left + " functions that it could run"
    else
      message =
        "this call is not followed into " + left + " of the " + countTargets(place) +
          " functions that it could run"
  ) and
  drops = true
  or
  exists(int left | left = strictcount(IRFunction function | isStray(place, function)) |
    message = "this callback is not followed into " + left + " of the functions that it could be"
  ) and
  isTakenForCallback(place) and
  drops = true
}

bindingset[value]
private predicate isTakenForCallback(Instruction value) {
  relays(_, value, _)
  or
  exists(CallInstruction call, string output | semantics().summarises(call, _, output, _) |
    value = call.getAnArgument() and output.matches("%.Parameter[%")
  )
}

/** Holds if the library's `call` has `function` run, which it knows as `value`. */
private predicate runsLater(CallInstruction call, Instruction value, IRFunction function, int fixed) {
  (relays(call, value, _) and not mayCall(call, _, _) or notifies(call, value)) and
  isFunctionAt(value, function, fixed)
}

/** Holds if the value of the library's `call` stands for what `function` returns, as a future does. */
predicate givesResultOf(CallInstruction call, IRFunction function) {
  exists(Instruction value | runsLater(call, value, function, _) |
    relays(call, value, "result") or relays(call, value, "partial") and completes(_, call)
  )
}

/** Holds if `call` calls the partial function that `layer` makes, and has that in a variable or an expression. */
predicate completes(CallInstruction call, Layer layer) {
  relays(layer, _, "partial") and
  layer = layerAt(call.getCallee()) and
  not call.getCallee() instanceof LoadInstruction
}

/** Gets the position at which `function` has the object that `value`, a method of that, was taken from. */
bindingset[value, function]
private int receiverPosition(Instruction value, IRFunction function) {
  if takesReceiverFirst(layerAt(value), function) then result = 0 else result = -1
}

/** Holds if `call` gives `value` to `function` in a way that its own arguments do not show. See `Semantics`. */
predicate handsOver(
  Instruction call, IRFunction function, string label, int position, Instruction value
) {
  exists(Instruction held, int fixed, int given | runsLater(call, held, function, fixed) |
    (relaysArgument(call, held, label, given, value) or emits(call, label, given, value)) and
    if given < 0 then position = given else position = given + fixed
  )
  or
  exists(Instruction held |
    runsLater(call, held, function, _) and not relaysArgument(call, held, "", -1, _)
    or
    calls(call, function, any(int shift | shift <= 0)) and
    held = call.(CallInstruction).getCallee() and
    not Objects::constructs(call, function) and
    (not exists(call.(CallInstruction).getReceiver()) or takesReceiverFirst(_, function))
  |
    value = Objects::ownerOf(held) and
    value.getEnclosingFunction() = call.getEnclosingFunction() and
    label = "" and
    position = receiverPosition(held, function)
  )
  or
  passesImplicitly(call, function, position, value) and label = ""
}

/** Holds if the instances of `home` have what `store` assigns, where that is one of several methods that a call may run. */
private predicate inherits(Instruction home, Instruction store, string field) {
  exists(CallInstruction call | isPolymorphic(call) and Objects::sees(methodOf(call), store)) and
  Objects::isFieldOf(store, home, field)
  or
  inherits(Objects::parentOf(home), store, field) and not Objects::declares(home, field)
}

private Origin methodOf(CallInstruction call) { result = originOf(call.getCallee()) }

/** A function that an instance was given, as in `self.action = action`, does not depend on its class. */
bindingset[call]
private predicate runsOnlyMethods(CallInstruction call) {
  not exists(Instruction store | Objects::sees(methodOf(call), store) |
    Objects::storedBy(store) instanceof ParameterInstruction
  )
}

/** Gets the object whose class decides which of several methods `call` runs. */
Instruction dispatcherOf(CallInstruction call) {
  strictcount(IRFunction function | calls(call, function, _)) > 1 and
  not callsImplementation(call, _) and
  runsOnlyMethods(call) and
  result = unique( | | Objects::ownerOf(call.getCallee()))
}

private predicate isPolymorphic(CallInstruction call) { exists(dispatcherOf(call)) }

/** Holds if an object of `home` may have the method that `store` assigns. Unless `exact`, it may be of a subclass. */
private predicate mayHave(Instruction home, boolean exact, Instruction store) {
  inherits(home, store, _) and exact = [true, false]
  or
  exists(ClassInstruction child |
    mayHave(child, false, store) and home = Objects::parentOf(child) and exact = false
  )
}

/** Holds if `call` may run `function` on an object of `home`. Unless that is `exact`, the object may be of a subclass. */
bindingset[call, home, exact]
pragma[inline]
predicate runsOn(CallInstruction call, Instruction home, boolean exact, IRFunction function) {
  exists(Instruction store | isMethodFor(call, store, function) and mayHave(home, exact, store))
}

pragma[nomagic]
private predicate isMethodFor(CallInstruction call, Instruction store, IRFunction function) {
  isPolymorphic(call) and
  Objects::sees(methodOf(call), store) and
  Objects::holds(Objects::storedBy(store), function.getClosure())
}

/** Holds if `value` may be an object of `home`. It is `exact` if it is made on the spot. */
bindingset[value]
predicate hasClass(Instruction value, Instruction home, boolean exact) {
  exists(Origin origin, Instruction object |
    origin = originOf(value) and Objects::holds(origin, object) and home = Objects::homeOf(object)
  |
    if Objects::invokes(origin, home) then exact = true else exact = false
  )
}

/** Holds if `field` of its receiver is assigned by `constructor` alone, and there from `parameter`. */
private predicate keeps(IRFunction constructor, ParameterInstruction parameter, string field) {
  exists(StoreInstruction store, Instruction home |
    Objects::constructs(_, constructor) and
    originOf(store.getBase()) = constructor.getParameter(-1) and
    parameter = unique( | | Objects::storedBy(store)) and
    parameter = constructor.getAParameter() and
    Objects::isFieldOf(store, home, field)
  |
    forall(Instruction other | Objects::isFieldOf(other, home, field) and other != store |
      // A field of TypeScript that is only declared.
      forall(Origin value | value = Objects::storedBy(other) |
        value.(OperatorInstruction).getName() = "declared"
      )
    )
  )
}

/** Gets the argument that the object which `made` constructs has as `field` for good. */
Instruction injectedInto(CallInstruction made, string field) {
  exists(IRFunction constructor, ParameterInstruction parameter |
    constructor = unique(IRFunction each | Objects::constructs(made, each)) and
    keeps(constructor, parameter, field)
  |
    result = [made.getArgument(parameter.getPosition()), made.getNamedArgument(parameter.getName())]
  )
}

/** Holds if `call` is of a function that `promisify` has adapted, and that answers with `callback(null, value)`. */
predicate isAnsweredWith(CallInstruction call, Instruction value) {
  exists(IRFunction function, CallInstruction answer |
    calls(call, function, 0) and
    isPromisified(originOf(call.getCallee())) and
    function.getParameter(call.getNumArgument()) = originOf(answer.getCallee()) and
    value = answer.getArgument(1)
  )
}

private predicate isPromisified(Origin place) {
  place.(CallInstruction).getCalleeName() = "promisify"
  or
  exists(Origin earlier | isPromisified(earlier) and Objects::step(earlier, false, place, _))
}
