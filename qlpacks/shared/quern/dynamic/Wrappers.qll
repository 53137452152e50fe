/**
 * INTERNAL: Do not use. Knows a wrapper by its code. It is a function that another makes, and that calls what its maker
 * was given:
 *
 * ```python
 * def logged(given):
 *     def wrapper(*args):
 *         return given(*args)  # the inner call
 *     return wrapper
 * ```
 */

private import quern.ir.Instructions
private import quern.ir.Values

/** Holds if a call of `name` gives its argument at `position`, or something that stands in for it. The receiver is at -1. */
extensible predicate wrapperModel(string name, int position);

/** Holds if the library's `call` gives `value`, or something that stands in for it. */
predicate standsFor(CallInstruction call, Instruction value) {
  exists(int position | wrapperModel(call.getCalleeName(), position) |
    value = call.getArgument(position) or position = -1 and value = call.getReceiver()
  )
  or
  // As in `wraps(given)(wrapper)`.
  call.getCallee().(CallInstruction).getCalleeName() = "wraps" and value = call.getArgument(0)
}

private IRFunction outerOf(IRFunction function) {
  result = function.getClosure().getEnclosingFunction()
}

private predicate callsGiven(CallInstruction inner, Origin given) {
  given = originOf(inner.getCallee()) and
  given.getEnclosingFunction() != inner.getEnclosingFunction() and
  (given.(ParameterInstruction).getPosition() >= 0 or isDescribedMethod(given))
}

/** A decorator of a method in TypeScript finds it as the `value` of its third parameter, and puts the wrapper there. */
predicate isDescribedMethod(Instruction access) {
  isNamed(access, "value") and
  originOf(access.getOperand(0)).(ParameterInstruction).getPosition() = 2
}

private predicate isReturnedBy(IRFunction maker, Origin made) {
  callsGiven(_, any(Origin given | given.getEnclosingFunction() = maker)) and
  (
    made = originOf(maker.getAReturnedValue())
    or
    exists(StoreInstruction store | isDescribedMethod(store) |
      store.getEnclosingFunction() = maker and made = originOf(store.getValue())
    )
  )
  or
  exists(Instruction call, Instruction value |
    isReturnedBy(maker, call) and standsFor(call, value) and made = originOf(value)
  )
}

private IRFunction writtenMethod(ClassInstruction class_, string name) {
  exists(StoreInstruction store | name = store.getName() and name = ["__init__", "__call__"] |
    class_ = originOf(store.getBase()) and result.getClosure() = originOf(store.getValue())
  )
}

/** Holds if `wrapper` calls, at `inner`, what its maker has as `given`. A class with `__call__` can be the maker. */
predicate wraps(Origin given, IRFunction wrapper, CallInstruction inner) {
  callsGiven(inner, given) and
  isReturnedBy(given.getEnclosingFunction(), wrapper.getClosure()) and
  wrapper = outerOf*(inner.getEnclosingFunction()) and
  outerOf(wrapper) = given.getEnclosingFunction()
  or
  exists(ClassInstruction class_, IRFunction maker, StoreInstruction keep, LoadInstruction load |
    maker = writtenMethod(class_, "__init__") and wrapper = writtenMethod(class_, "__call__")
  |
    maker.getParameter(-1) = originOf(keep.getBase()) and
    given = originOf(keep.getValue()) and
    given = maker.getAParameter() and
    wrapper.getParameter(-1) = originOf(load.getBase()) and
    load.getName() = keep.getName() and
    load = inner.getCallee()
  )
}

/** Gets the parameter of the wrapper that `argument` of its `inner` call certainly is. */
ParameterInstruction ownParameterAt(CallInstruction inner, Instruction argument) {
  exists(IRFunction wrapper | wraps(_, wrapper, inner) and argument = inner.getAnArgument() |
    result = wrapper.getAParameter() and
    result =
      unique(Origin origin |
        origin = originOf(argument) and not origin instanceof ConstantInstruction
      )
  )
}

/** Holds if `inner` hands on the wrapper's own arguments, each in its place, and nothing else. */
predicate handsOnInPlace(CallInstruction inner) {
  wraps(_, _, inner) and
  forall(int index, Instruction argument |
    argument = inner.getOperand(index) and argument = inner.getAnArgument()
  |
    exists(ParameterInstruction own | own = ownParameterAt(inner, argument) |
      own.getPosition() = index - 1 or isLabelled(inner, index, ["**", own.getName()])
    )
  )
}

/** Holds if what `wrapper` wraps can be taken for the wrapper, as far as the functions and objects in its arguments go. */
predicate isStandIn(IRFunction wrapper) {
  exists(CallInstruction inner | wraps(_, wrapper, inner) |
    handsOnInPlace(inner) and exists(inner.getAnArgument()) or ownParameterAt(inner, _).isRest()
  )
}

/** Gets how many arguments `wrapper` puts before its own, as `given(connection, *args)` puts one. */
int countAddedBy(IRFunction wrapper) {
  exists(CallInstruction inner | wraps(_, wrapper, inner) |
    result =
      min(int index, ParameterInstruction own |
        own = ownParameterAt(inner, inner.getOperand(index)) and
        not isLabelled(inner, index, ["**", own.getName()])
      |
        index - 1 - own.getPosition() order by index
      ) and
    result > 0
  )
}

/** Gets the one argument of a library's function. If that is a function, `call` is taken to wrap it, as `login_required(view)` does. */
Instruction soleArgumentOfLibrary(CallInstruction call) {
  result = unique( | | call.getAnArgument()) and
  not call.isNew() and
  not call.isDecoration() and
  isOfLibrary(originOf(call.getCallee()))
}

/** Holds if `value` is a library, or is reached from one by names alone. */
private predicate isOfLibrary(Origin value) {
  value instanceof ImportInstruction and
  not file_references(value, _) and
  not isNamed(value, ["builtins", "global"])
  or
  isOfLibrary(originOf(value.(LoadInstruction).getBase()))
}
