/**
 * INTERNAL: Do not use. Keeps apart the uses of one wrapper. To `Objects`, a decorated function is the function, its
 * wrappers and the calls that made those, all at once. Here they are put in order, so that a call runs the outermost
 * wrapper, and the inner call of that runs just what this one decoration was given.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import Objects
private import Relays
private import Wrappers

/** A call that makes a function out of another: with a wrapper around it, or with some arguments fixed. */
class Layer extends CallInstruction {
  Layer() {
    exists(Instruction value | isWrapping(this, value, _, _) or fixesArguments(this, value, _) |
      holds(originOf(value), any(Instruction object | isFunction(object)))
    )
  }

  /** Gets the wrapper that it makes, if it is not a library's. */
  IRFunction getWrapper() { isWrapping(this, _, _, result) }

  /** Holds if it decorates a method of Python, whose wrapper gets the receiver as a first argument and hands it on so. */
  predicate isOnMethod() {
    exists(IRFunction method |
      this.isDecoration() and method.getClosure() = originOf(this.getArgument(0))
    |
      method.getParameter(-1).getName() != "this"
    )
  }
}

private predicate isFunction(Instruction object) {
  object instanceof ClosureInstruction or isWrapping(object, _, _, _)
}

/** Holds if the `value` that `layer` was given may be `object`, or have it inside. */
private predicate isBeneath(Layer layer, Instruction value, Instruction object) {
  (isWrapping(layer, value, _, _) or fixesArguments(layer, value, _)) and
  holds(originOf(value), object) and
  object != layer and
  // The decorators of a method in TypeScript all have the method as their argument. The first is the outermost.
  not (
    object.(Layer).getArgument(0) = value.(ClosureInstruction) and
    object.(Layer).isDecoration() and
    layer.isDecoration() and
    object.getIndexInBlock() < layer.getIndexInBlock()
  )
}

/** Holds if a call of what `layer` makes gets to `object` only by way of the layer. */
predicate covers(Layer layer, Instruction object) {
  isBeneath(layer, _, object) or object = layer.getWrapper().getClosure()
}

/** Gets a layer that `value` may be, or have inside. It is called, or is given to a call. */
Layer layerAt(Instruction value) {
  holds(originOf(value), result) and
  exists(CallInstruction call | value = [call.getAnOperand(), call.getReceiver()])
}

private Instruction outermostAt(Instruction value) {
  exists(layerAt(value)) and
  holds(originOf(value), result) and
  not covers(layerAt(value), result)
}

private Instruction nextBeneath(Layer layer, Instruction value) {
  isBeneath(layer, value, result) and
  not exists(Layer other | isBeneath(layer, value, other) and covers(other, result))
}

/** Holds if `value` is the value of `origin` with no test of it on the way. */
private predicate isUntested(Instruction value, Origin origin) {
  value = origin and
  (wraps(_, _, origin) or origin = ownParameterAt(_, _))
  or
  exists(Instruction earlier | isUntested(earlier, origin) |
    (copyStep(earlier, value) or captureStep(earlier, value)) and
    not value instanceof RefineInstruction
  )
}

/** Holds if the wrapper may have checked or changed its parameter `own` before it hands that on. */
predicate isTouched(ParameterInstruction own) {
  exists(Instruction argument | own = ownParameterAt(_, argument) |
    not own.isRest() and
    not own.getName() = ["self", "cls", "this"] and
    (
      not isUntested(argument, own)
      or
      exists(CallInstruction check | own = originOf(check.getAnArgument()) |
        calls(check, _, _) and not wraps(_, _, check)
      )
    )
    or
    own.isRest() and
    exists(Instruction base | own = originOf(base) |
      puts(_, base, _, _) or
      exists(CallInstruction change |
        base = change.getReceiver() and change.getCalleeName() != "get"
      )
    )
  )
}

/**
 * Holds if `wrapper` gives its arguments and its result on as they are, as one that times or retries does. What it wraps
 * is then called directly too, so that what is known of that function holds of its calls.
 */
private predicate isTransparent(IRFunction wrapper) {
  forex(CallInstruction inner | wraps(_, wrapper, inner) |
    handsOnInPlace(inner) and
    not isTouched(ownParameterAt(inner, _)) and
    isUntested(wrapper.getAReturnedValue(), inner)
  )
}

/** Holds if a call of `object` runs `function`, with `fixed` arguments before its own. */
private predicate runs(Instruction object, IRFunction function, int fixed) {
  object = [outermostAt(_), nextBeneath(_, _)] and object = function.getClosure() and fixed = 0
  or
  exists(Layer layer | layer = object |
    function = layer.getWrapper() and
    (if takesReceiverFirst(layer, function) then fixed = 1 else fixed = 0)
    or
    isTransparent(layer.getWrapper()) and runs(nextBeneath(layer, _), function, fixed)
    or
    exists(int own, int earlier |
      fixesArguments(layer, _, own) and runs(nextBeneath(layer, _), function, earlier)
    |
      // A loop such as `f = partial(f, x)` must end somewhere. No function has this many parameters.
      fixed = own + earlier and fixed < 64
    )
  )
}

/** Holds if `wrapper`, as `layer` makes it, has the receiver of a method as its parameter 0. */
predicate takesReceiverFirst(Layer layer, IRFunction wrapper) {
  layer.isOnMethod() and wrapper = layer.getWrapper() and not exists(wrapper.getParameter(-1))
}

/** Holds if a call of `value`, which has layers, runs `function` with `fixed` arguments before its own. */
predicate runsThroughLayers(Instruction value, IRFunction function, int fixed) {
  runs(outermostAt(value), function, fixed)
}

/** Holds if `inner`, in the wrapper as `layer` makes it, runs `function`. With a `shift` of 1 it passes the receiver first. */
predicate innerCalls(Layer layer, CallInstruction inner, IRFunction function, int shift) {
  exists(Instruction value, Origin given, IRFunction wrapper, int fixed |
    isWrapping(layer, value, given, wrapper) and
    wraps(given, wrapper, inner) and
    runs(nextBeneath(layer, value), function, fixed) and
    if layer.isOnMethod() then shift = 1 - fixed else shift = -fixed
  )
}

private Layer withThoseBeneath(Layer layer) {
  result = layer or isBeneath(withThoseBeneath(layer), _, result)
}

/** Holds if `inner` may run `function` when it is reached from `outer`, which calls or passes a wrapped function. */
predicate runsUnder(CallInstruction outer, CallInstruction inner, IRFunction function) {
  innerCalls(withThoseBeneath(layerAt([outer.getAnOperand(), outer.getReceiver()])), inner,
    function, _)
}

/** Holds if `inner` leads from one wrapper into another. */
predicate leadsToWrapper(CallInstruction inner) {
  innerCalls(_, inner, any(Layer layer).getWrapper(), _)
}

/** Holds if the parameters of `function`, which `value` has in its layers, are `fixed` places on from the arguments for `value`. */
predicate isShiftedAt(Instruction value, IRFunction function, int fixed) {
  exists(Layer layer | holds(originOf(value), layer) |
    takesReceiverFirst(layer, function) and fixed = 1
  )
  or
  exists(Layer any_ | holds(originOf(value), any_) and isBeneath(any_, _, function.getClosure())) and
  fixed =
    strictsum(Layer layer, int own |
      holds(originOf(value), layer) and
      isBeneath(layer, _, function.getClosure()) and
      (fixesArguments(layer, _, own) or own = countAddedBy(layer.getWrapper()))
    |
      own
    ) and
  not takesReceiverFirst(_, function)
}
