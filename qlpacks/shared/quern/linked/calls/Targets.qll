/** The functions that a call runs: by its receiver's class, by the function that it is given, or on behalf of a library. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import Hierarchy
private import Holders
private import Wiring

/** Gets how many methods a call is followed into when each is seen to reach it. A visitor of a large tree has more. */
private int mostSeenMethods() { result = 128 }

private predicate hasFewSeenMethods(CallInstruction call) {
  strictcount(aMethodSeenAt(call)) <= mostSeenMethods()
}

/** Holds if the receiver of `call` may have no method of its own for it, and so hands it to an object that it holds. */
private predicate isDelegated(CallInstruction call) {
  exists(Type type |
    isVirtual(call) and type = aClassIn(call.getReceiver()) and memberOf(call).isAbstract()
  |
    type.fromSource() and
    types(type, _, _, "class") and
    type.getAnAncestor() = memberOf(call).getDeclaringType() and
    not exists(methodOf(type, call.getCalleeName()))
  )
}

/** Holds if all that the receiver of `call` can be is known, so that the other overrides cannot run. */
private predicate isNarrowed(CallInstruction call) {
  isVirtual(call) and
  isKnownInFull(call.getReceiver()) and
  not isDelegated(call) and
  (
    hasFewSeenMethods(call)
    or
    not exists(aMethodSeenAt(call)) and
    (
      callsValue(call, _, _)
      or
      forex(Type type | type = aClassIn(call.getReceiver()) | not type.fromSource())
    )
  )
}

/** C++ calls a method that is not virtual, or is named with its class, whatever the object is. Linking gave it no others. */
private Method anOverrideSeenAt(CallInstruction call) {
  result = aMethodSeenAt(call) and
  hasFewSeenMethods(call) and
  not exists(Callable member | member = memberOf(call) |
    member.fromSource() and
    not member.isAbstract() and
    not isLinkedTo(call, result, _) and
    not isCrowded(call, _)
  )
}

private Method aNeighbourFollowedAt(CallInstruction call) {
  result = aNeighbourOf(call) and
  strictcount(aNeighbourOf(call)) <= mostImplementations(memberOf(call))
}

/** Holds if `call` runs `function` as the method, the accessor or the constructor that it names. */
predicate runs(Instruction call, IRFunction function, int shift) {
  exists(Callable target | function = target.getIRFunction() |
    if isNarrowed(call)
    then
      shift = 0 and target = anOverrideSeenAt(call)
      or
      isLinkedTo(call, target, shift) and
      not exists(anOverrideSeenAt(call)) and
      exists(aMethodSeenAt(call))
    else (
      not isSummarised(memberOf(call).getDeclaringType()) and
      (
        isLinkedTo(call, target, shift)
        or
        shift = 0 and target = [anOverrideSeenAt(call), aNeighbourFollowedAt(call)]
      )
    )
  )
}

/** Holds if `call` may run several functions, and its receiver decides which. */
predicate isDispatched(CallInstruction call) {
  isVirtual(call) and
  strictcount(IRFunction function | runs(call, function, _) or runsValue(call, function, _)) > 1
}

pragma[noinline]
private IRFunction targetForClass(CallInstruction call, Type type) {
  isDispatched(call) and
  type = aClassIn(call.getReceiver()) and
  result = implementationIn(type, call).getIRFunction()
}

/** Holds if an instance of `type` reaches `call`, which then runs a library's method or one that is not known. */
pragma[noinline]
private predicate lacksTarget(CallInstruction call, Type type) {
  isDispatched(call) and
  type = aClassIn(call.getReceiver()) and
  admits(call, type) and
  not exists(targetForClass(call, type))
}

/** Gets a function that `call` runs if its receiver is `object`. There is none unless all that `object` can be is known. */
bindingset[call, object]
IRFunction targetOn(CallInstruction call, Instruction object) {
  isKnownInFull(object) and
  not lacksTarget(call, aClassIn(object)) and
  (
    result = targetForClass(call, aClassIn(object))
    or
    exists(IRFunction held | held = aFunctionIn(object) |
      result = [held, functionReferredToBy(held, _)]
    )
  )
}

/** Holds if `call` names a library's method, and certainly runs the program's own in its place. */
predicate runsOwnMethod(CallInstruction call) {
  isNarrowed(call) and
  not memberOf(call).fromSource() and
  forex(Type type | type = aClassIn(call.getReceiver()) | exists(implementationIn(type, call)))
}

/** Holds if `call` runs a method of the program for some receivers, and may run a library's for others. */
predicate mayRunLibrary(CallInstruction call) {
  isVirtual(call) and
  runs(call, _, _) and
  not memberOf(call).fromSource() and
  not runsOwnMethod(call)
}

/** Holds if `field` only gets a value where its object is written out, as in the rows `{"get", get}` of a table. */
private predicate isColumn(Field field) {
  forex(Instruction value | isAssignedTo(value, field) |
    forall(StoreInstruction store | value = store.getValue() |
      originOf(store.getBase()) instanceof AllocateInstruction
    ) and
    (value instanceof ClosureInstruction or exists(callableNamedBy(value)) or isConstant(value))
  )
}

bindingset[field]
private int mostFunctions(Field field) { if isColumn(field) then result = 128 else result = 8 }

/**
 * Holds if `call` runs whichever of `total` functions some field has been given, where those are too many. It is a
 * framework's, and following it would mix up all their data. A parameter is no such place, since each caller gets its own
 * callback, and nor is a table, since any of its entries may really be chosen.
 */
private predicate hasTooManyFunctions(CallInstruction call, int total, int limit) {
  total = strictcount(aFunctionIn(calledValueOf(call))) and
  limit = max(mostFunctions(fieldReadBy(originOf(calledValueOf(call))))) and
  total > limit
}

/** Holds if `call` runs `function`, which it has as a value. */
predicate runsValue(CallInstruction call, IRFunction function, int shift) {
  callsValue(call, function, shift) and not hasTooManyFunctions(call, _, _)
}

private predicate dropsOverrides(CallInstruction call, int total) {
  isCrowded(call, total) and
  not isNarrowed(call) and
  not isSummarised(memberOf(call).getDeclaringType()) and
  count([anOverrideSeenAt(call), aNeighbourFollowedAt(call)]) < total
}

/** A method that is called a thousand times is one thing to know of, so only its first call is named. */
private CallInstruction firstDroppingCallOf(Callable member) {
  result =
    min(CallInstruction call, Location at |
      dropsOverrides(call, _) and member = memberOf(call) and at = call.getLocation()
    |
      call
      order by
        at.getFile().getRelativePath(), at.getStartLine(), at.getStartColumn(), at.getEndColumn()
    )
}

bindingset[others]
private string verbAfter(int others) {
  others = 0 and result = " is"
  or
  others = 1 and result = ", and 1 other, are"
  or
  others > 1 and result = ", and " + others + " others, are"
}

private predicate analysisLimit(Instruction place, string message, boolean drops) {
  drops = true and
  exists(int total |
    exists(int limit | hasTooManyFunctions(place, total, limit) |
      message =
        "this call is not followed into the " + total + " functions that it may run (the limit is "
          + limit + ")"
    )
    or
    // Go has no hierarchy under a library's interface, so only what is seen can crowd such a call.
    total = strictcount(aMethodSeenAt(place)) and
    total > mostSeenMethods() and
    isStructural(place) and
    not isCrowded(place, _) and
    message =
      "this call is not followed into the " + total + " methods that reach it (the limit is " +
        mostSeenMethods() + ")"
    or
    exists(Callable member, int others, string share |
      place = firstDroppingCallOf(member) and
      dropsOverrides(place, total) and
      others = count(CallInstruction call | dropsOverrides(call, _) and member = memberOf(call)) - 1 and
      if runs(place, any(Callable other | other != member).getIRFunction(), _)
      then share = "all of "
      else share = ""
    |
      message =
        "this call of " + member.getDeclaringType().getName() + "." + member.getName() +
          verbAfter(others) + " not followed into " + share + "its " + total +
          " implementations (the limit is " + mostImplementations(member) + ")"
    )
  )
}
