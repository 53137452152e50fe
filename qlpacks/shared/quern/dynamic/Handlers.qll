/**
 * INTERNAL: Do not use. Corrects the models where a framework is given a wrapped function. The framework calls the wrapper,
 * so a parameter that the wrapper fills is no source, and a result that the wrapper changes is no sink.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Layers
private import Models
private import Objects
private import Relays
private import Wrappers

/** A layer of a function that a library is given. */
private class GivenLayer extends Layer {
  GivenLayer() { this = objectFor(_) }

  IRFunction getAnInnerFunction() {
    covers(this, result.getClosure()) and not result = this.getWrapper()
  }

  CallInstruction getAnInnerCall() { wraps(_, this.getWrapper(), result) }
}

/** Holds if a layer gives `parameter` its value, or has the chance to check that. */
private predicate isSupplied(ParameterInstruction parameter) {
  exists(GivenLayer layer, IRFunction function | function = layer.getAnInnerFunction() |
    exists(CallInstruction inner, int shift, Instruction argument |
      innerCalls(layer, inner, function, shift) and
      binds(inner, function, shift, argument, parameter)
    |
      not exists(ownParameterAt(inner, argument)) or isTouched(ownParameterAt(inner, argument))
    )
    or
    exists(string name | parameter = namedParameter(function, name) |
      exists(layer.getAnInnerCall().getNamedArgument(name)) and
      not innerCalls(layer, _, function, _)
      or
      name = keyOf(any(SetIndexInstruction store | isOnKeywords(layer, store)))
      or
      relaysArgument(layer, _, name, _, _)
    )
  )
}

private predicate isOnKeywords(GivenLayer layer, Instruction access) {
  exists(ParameterInstruction rest | rest = layer.getWrapper().getAParameter() |
    isTagged(rest, "**") and rest = originOf(access.getOperand(0))
  )
}

/** Holds if `read` takes from the keywords of a wrapper, as `kwargs["name"]` does, what is meant for `parameter`. */
predicate readsKeywordFor(Instruction read, ParameterInstruction parameter) {
  exists(GivenLayer layer, string name |
    parameter = namedParameter(layer.getAnInnerFunction(), name)
  |
    isOnKeywords(layer, read.(IndexInstruction)) and name = keyOf(read)
    or
    hasRole(read, "takes", _) and
    isOnKeywords(layer, read.(CallInstruction).getCallee()) and
    name = aStringOf(read.(CallInstruction).getArgument(0))
  )
}

/** What a wrapper only hands on is a source in each function that it wraps, where more is known of it. */
private predicate isOnlyHandedOn(ParameterInstruction own) {
  own = any(GivenLayer layer).getWrapper().getAParameter() and
  (
    own.isRest()
    or
    own = ownParameterAt(_, _) and
    not isTouched(own) and
    forall(ReadInstruction read | own = originOf(read) | exists(ownParameterAt(_, read)))
  )
}

/** Holds if the framework does not fill `parameter` itself, though its function is a handler. */
predicate isFilledByWrapper(ParameterInstruction parameter) {
  isSupplied(parameter) or isOnlyHandedOn(parameter)
}

private predicate isSinkAsItIs(CallInstruction inner, Instruction sink, string kind) {
  inner = any(GivenLayer layer).getAnInnerCall() and inner = originOf(sink) and isSink(sink, kind)
}

/**
 * Holds if `sink` is not the place to report. A result that a wrapper changes is reported in the wrapper. One that it only
 * hands on is reported where it is made, and not in the wrapper as well.
 */
predicate isReportedElsewhere(Instruction sink, string kind) {
  exists(GivenLayer layer, Instruction returned |
    exists(layer.getWrapper()) and
    returned = layer.getAnInnerFunction().getAReturnedValue() and
    isSink(returned, kind)
  |
    sink = returned and
    not isSinkAsItIs(layer.getAnInnerCall(), _, kind)
    or
    isSinkAsItIs(layer.getAnInnerCall(), sink, kind) and
    forall(Origin origin | origin = originOf(sink) |
      wraps(_, _, origin) or origin instanceof ConstantInstruction
    )
  )
}
