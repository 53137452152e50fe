/**
 * Follows functions and classes from where they are made to where they are used, and finds the calls that they
 * decide as it goes. Functions are few, and are followed everywhere. A class is followed only towards a use that asks for it.
 */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import quern.linked.Models
private import quern.program.internal.Arguments
private import Hierarchy
private import Injection
private import Wiring

/** A function, or an instance of a class. */
private class Thing = AnyFunction or @type;

/** Holds if `call` may run `function`, before any target is ruled out. */
private predicate mayRun(Instruction call, IRFunction function, int shift) {
  exists(Callable target | isLinkedTo(call, target, shift) and function = target.getIRFunction()) and
  not isSummarised(memberOf(call).getDeclaringType())
  or
  function = aMethodSeenAt(call).getIRFunction() and shift = 0
  or
  callsValue(call, function, shift)
}

private predicate enters(Instruction call, Instruction argument, ParameterInstruction parameter) {
  exists(IRFunction function, int shift | mayRun(call, function, shift) |
    binds(call, function, shift, argument, parameter)
    or
    isTrailing(call, function, argument, parameter)
    or
    argument = call.(StoreInstruction).getValue() and parameter = function.getParameter(0)
    or
    shift = 0 and
    parameter = function.getParameter(-1) and
    if exists(classMadeBy(call))
    then argument = call
    else argument = [call.(CallInstruction).getReceiver(), accessedObject(call)]
  ) and
  (isTest(call.getFile()) implies isTest(parameter.getFile()))
}

/** Holds if `lambda` follows the brackets of `call`. It is then for the last parameter, whatever was left out before it. */
bindingset[call, function]
predicate isTrailing(
  CallInstruction call, IRFunction function, ClosureInstruction lambda, ParameterInstruction last
) {
  lambda = trailingLambdaOf(call) and
  last = function.getAParameter() and
  last.getPosition() >= 0 and
  not exists(function.getParameter(last.getPosition() + 1)) and
  not last.isRest() and
  not lambda = call.getArgument(last.getPosition())
}

private ClosureInstruction trailingLambdaOf(CallInstruction call) {
  result.getFile().getExtension() = ["kt", "kts", "swift"] and
  exists(int index | result = call.getOperand(index) and not isLabelled(call, index, _)) and
  result.getLocation().getEndLine() = call.getLocation().getEndLine() and
  result.getLocation().getEndColumn() = call.getLocation().getEndColumn()
}

private Instruction accessedObject(Instruction access) {
  result = [access.(LoadInstruction).getBase(), access.(StoreInstruction).getBase()]
}

private predicate step(Holder source, Holder target) {
  passesOn(source, target)
  or
  exists(Instruction value | source = originOf(value) |
    enters(_, value, target)
    or
    exists(IRFunction function |
      mayRun(target, function, _) and value = function.getAReturnedValue()
    )
    or
    value = aResultAt(target)
    or
    // What is spread into the last parameter, as in `chain(h, wrappers...)`.
    exists(CallInstruction call | value = call.getLabelled("*") and target = restOf(call, _))
  )
}

/** Gets what is returned for `part`, which is one of the several results of a call, as in `store, err := open()`. */
private Instruction aResultAt(IterateInstruction part) {
  result = aTupleFor(part).(AllocateInstruction).getOperand(keyOf(part).toInt())
}

private Instruction aTupleFor(IterateInstruction part) {
  isTagged(part, "component") and
  (
    result = part.getOperand(0).(AllocateInstruction)
    or
    exists(IRFunction function |
      mayRun(part.getOperand(0), function, _) and result = function.getAReturnedValue()
    )
  )
}

private ParameterInstruction restOf(CallInstruction call, int first) {
  exists(IRFunction function, int shift | mayRun(call, function, shift) |
    result = function.getAParameter() and result.isRest() and first = result.getPosition() + shift
  )
}

private predicate storeStep(Holder source, string slot, Holder container) {
  putsInto(source, slot, container)
  or
  exists(CallInstruction call, int first, int position |
    container = restOf(call, first) and
    source = originOf(call.getArgument(position)) and
    position >= first and
    slot = someKey()
  )
}

/** Every object has these, so that asking for the classes of their receivers would follow all classes everywhere. */
private predicate isUniversal(CallInstruction call) {
  call.getCalleeName().regexpMatch("(?i)toString|equals|(get)?hashCode")
}

/** Holds if something depends on the class of `value`. */
private predicate isAskedAbout(Instruction value) {
  exists(CallInstruction call |
    isVirtual(call) and not isUniversal(call) and value = call.getReceiver()
  )
  or
  exists(string trait | isModelledWith(value, trait) and trait.matches("calls-back:%")) and
  (types(typeOf(value), _, _, "interface") or typeOf(value).hasName("error"))
  or
  isModelledWith(value, "published-event")
}

/** Holds if `later` may be what `earlier` is, hold it, or be taken out of it. */
pragma[inline]
predicate feeds(Holder earlier, Holder later) {
  step(earlier, later) or storeStep(earlier, _, later) or takesFrom(earlier, _, later)
}

private predicate isWanted(Holder place) {
  place = originOf(any(Instruction value | isAskedAbout(value)))
  or
  exists(Holder later | isWanted(later) and feeds(place, later) and not takesAnything(later))
}

/**
 * Holds if `place` is a parameter or a field of the type that all others extend. In a framework every class meets every
 * other in those, so classes are not followed through them, and a call on what comes out may run any override.
 */
predicate takesAnything(Holder place) {
  (place instanceof ParameterInstruction or place instanceof Field) and
  exists(Type type | type = typeHeldBy(place) and not type.fromSource() |
    type.hasName(["Object", "object", "Any", "any"]) or types(type, _, _, "parameter")
  )
}

/** Gets the function that `place` makes into a value: a lambda, or a function or method that it names. */
private IRFunction functionMadeBy(Origin place) {
  place = result.getClosure() and not member_bodies(_, result)
  or
  exists(Callable named | named = callableNamedBy(place) |
    result = named.getIRFunction()
    or
    result =
      unique(Callable only | only.overrides(named) and not isTest(only.getFile())).getIRFunction()
  )
}

/** Gets the function or method that `load` gives without calling it. */
Callable callableNamedBy(LoadInstruction load) {
  result = memberOf(load) and
  not members(result, _, _, ["getter", "setter"], _) and
  types(typeOf(load), _, _, "function") and
  not isLinkedTo(load, _, _)
}

/** Holds if `place` may have `thing`: as itself if the slots are empty, under `outer`, or under `inner` within that. */
private predicate has(Holder place, Thing thing, string outer, string inner) {
  outer = "" and
  inner = "" and
  (
    thing = functionMadeBy(place)
    or
    isWanted(place) and thing = [classMadeBy(place), classInjectedAt(place)]
  )
  or
  thing = classInjectedAmong(place) and outer = someKey() and inner = ""
  or
  exists(Holder earlier |
    has(earlier, thing, outer, inner) and step(earlier, place)
    or
    has(earlier, thing, inner, "") and storeStep(earlier, outer, place)
    or
    exists(string stored, string read |
      has(earlier, thing, stored, outer) and stored != "" and takesFrom(earlier, read, place)
    |
      inner = "" and (stored = read or someKey() = [stored, read])
    )
  ) and
  (
    isWanted(place) and not takesAnything(place)
    or
    thing instanceof IRFunction and (outer = "" or not takesAnything(place))
  ) and
  not isPlain(place) and
  not exists(Type bound | bound = classBoundOf(place) |
    outer = "" and not thing.(Type).getAnAncestor() = bound
  )
}

private Type typeHeldBy(Holder place) { result = [typeOf(place), place.(Field).getType()] }

/** Holds if `place` is a text or a number. A generic helper mixes all that it is given, and types sort that out again. */
private predicate isPlain(Holder place) { isImmutable(typeHeldBy(place)) }

/**
 * Gets a class of the program that whatever is in `place` extends. A library's class is no such bound, since a future
 * stands for its result. A call hands its receiver to each of its targets, but a method only runs on its own class.
 */
private Type classBoundOf(Holder place) {
  result = typeHeldBy(place) and
  result.fromSource() and
  types(result, _, _, ["class", "record", "enum", "object"]) and
  // In C++ a constructor may convert without being written.
  not result.getFile().getExtension().regexpMatch("[ch](pp|xx|c|h)?")
  or
  exists(Callable method | place = method.getIRFunction().getParameter(-1) |
    result = method.getDeclaringType() and
    (any(Callable other).overrides(method) or method.overrides(_)) and
    not types(result, _, _, "named")
  )
}

/** Gets a function that `value` may be. */
pragma[inline]
IRFunction aFunctionIn(Instruction value) { isIn(result, originOf(value)) }

/** Gets a function that is an element of `list`. */
bindingset[list]
IRFunction aFunctionAmong(Instruction list) {
  exists(string slot | has(originOf(list), result, slot, "") and slot != "")
}

/** Gets a class that the receiver or argument `value` is seen to be an instance of. */
pragma[inline]
Type aClassIn(Instruction value) {
  isIn(result, originOf(value)) or result = classMadeBy(originOf(value))
}

private predicate isIn(Thing thing, Origin place) { has(place, thing, "", "") }

/** Gets the method that the virtual `call` runs for some class that its receiver is seen to have. */
Method aMethodSeenAt(CallInstruction call) {
  isVirtual(call) and result = implementationIn(aClassIn(call.getReceiver()), call)
}

/** Gets the value that `call` runs if that is a function: its callee, or the receiver of an interface's one method. */
Instruction calledValueOf(CallInstruction call) {
  result = call.getCallee()
  or
  result = call.getReceiver() and
  not isUniversal(call) and
  (
    memberOf(call).isAbstract()
    or
    call.getCalleeName() = ["invoke", "Invoke", "DynamicInvoke", "operator()"]
    or
    isModelledWith(call, "calls-receiver")
    or
    memberOf(call).hasModifier("guessed") and not applies(call, _, _, _, _)
  )
}

/** Gets the call in the lambda that `a::b` is lowered to. That lambda passes on one argument. */
private CallInstruction referenceIn(IRFunction lambda) {
  isTagged(result, "reference") and lambda = result.getEnclosingFunction()
}

/** Holds if `call` runs `function` because that is the value which it calls. */
predicate callsValue(CallInstruction call, IRFunction function, int shift) {
  exists(IRFunction held | held = aFunctionIn(calledValueOf(call)) |
    function = held and (if takesReceiverFirst(call, held) then shift = 1 else shift = 0)
    or
    call.getNumArgument() > 1 and function = functionReferredToBy(held, shift)
  )
}

/** Holds if `method` was named through its type, as Go's `T.run` is, and `call` has an argument more for the receiver. */
bindingset[call, method]
private predicate takesReceiverFirst(CallInstruction call, IRFunction method) {
  exists(LoadInstruction load, Callable named |
    named = callableNamedBy(load) and method = named.getIRFunction()
  |
    namesScope(load.getBase()) and
    exists(method.getParameter(-1)) and
    call.getNumArgument() = named.getNumberOfParameters() + 1 and
    not method.getAParameter().isRest()
  )
}

/** Gets a method that the reference `lambda` stands for. */
IRFunction functionReferredToBy(IRFunction lambda, int shift) {
  exists(Callable target |
    isLinkedTo(referenceIn(lambda), target, shift) and result = target.getIRFunction()
  )
}

/** Holds if only the calls that the program shows can run `callable`. No framework is told of it, and no library knows it. */
private predicate hasKnownCallers(Callable callable) {
  exists(Instruction call | mayRun(call, callable.getIRFunction(), _) |
    isTest(call.getFile()) implies isTest(callable.getFile())
  ) and
  not exists(string name | callable.isAnnotated(name) and name != "Override") and
  not exists(Callable other | callable.overrides(other) and not other.fromSource()) and
  not callable = callableNamedBy(_)
}

/** Holds if `place` can only have what is seen to reach it. */
private predicate isAccountedFor(Holder place) {
  place instanceof ConstantInstruction
  or
  exists(functionMadeBy(place))
  or
  exists([classMadeBy(place), classInjectedAt(place)])
  or
  // The zero that a variable starts with in Go.
  types(typeOf(place.(AllocateInstruction)), _, _, "interface") and not isNamed(place, "cell")
  or
  converts(place, _)
  or
  place.(OperatorInstruction).getName() = "super"
  or
  exists(Callable callable |
    hasKnownCallers(callable) and place = callable.getIRFunction().getAParameter()
  )
  or
  exists(Field field | place = field and field.fromSource() and not field.isAnnotated(_) |
    exists(Instruction value | isAssignedTo(value, field) and not isConstant(value))
  )
  or
  exists(fieldReadBy(place))
  or
  runsOnlyProgram(place)
  or
  runsOnlyProgram(place.(IterateInstruction).getOperand(0)) and
  forex(Instruction tuple | tuple = aTupleFor(place) | tuple instanceof AllocateInstruction)
}

private predicate runsOnlyProgram(Instruction call) {
  memberOf(call).fromSource() and isLinkedTo(call, _, _) and not isCrowded(call, _)
}

/** Holds if `place` may have an object whose making cannot be seen. */
private predicate isOpen(Holder place) {
  isWanted(place) and
  (
    not isAccountedFor(place)
    or
    takesAnything(place)
    or
    exists(Holder earlier | isOpen(earlier) and step(earlier, place))
  )
}

/** Holds if `value` can only be what `aClassIn` and `aFunctionIn` give, or nothing. */
bindingset[value]
predicate isKnownInFull(Instruction value) {
  forex(Origin origin | origin = originOf(value) |
    exists(classMadeBy(origin)) and not converts(origin, _)
    or
    isWanted(origin) and not isOpen(origin)
  )
}
