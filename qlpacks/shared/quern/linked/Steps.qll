/** INTERNAL: Do not use. The steps that functions as values need. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.Semantics
private import quern.program.internal.Contents
private import Elements
private import calls.Callbacks
private import calls.Holders
private import calls.Targets

/** A method that is handed over as a value takes its object along. */
private class BoundReceivers extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    exists(LoadInstruction load |
      origin = load.getBase() and target = callableNamedBy(load).getIRFunction().getParameter(-1)
    )
    or
    target = [methodCalledOn(origin), operatorCalledOn(origin)].getParameter(-1)
  }
}

private class LibraryMethods extends AdditionalTaintStep {
  override predicate step(Node origin, Node target) {
    // That the program overrides `getMessage` somewhere does not stop the library's own from giving some form of its object.
    mayRunLibrary(target) and
    origin = target.(CallInstruction).getReceiver() and
    not semantics().summarises(target, _, _, _) and
    not semantics().models(target, "neutral", _)
    or
    joinsForWriter(_, origin, target)
  }
}

/** Holds if `function` is the body of a builder such as `flow { ... }`, whose call is `builder`, or is written within that. */
private predicate isBuiltBy(IRFunction function, CallInstruction builder) {
  hasTrait(builder, ["awaits-result", "collects-results"]) and
  function.getClosure() = builder.getAnArgument()
  or
  exists(IRFunction outer |
    isBuiltBy(outer, builder) and
    outer = function.getClosure().getEnclosingFunction() and
    not exists(CallInstruction nearer | function.getClosure() = nearer.getAnArgument() |
      hasTrait(nearer, ["awaits-result", "collects-results"])
    )
  )
}

private predicate isGivenTo(Instruction value, CallInstruction builder, string trait) {
  hasTrait(value, "gives-result") and
  isBuiltBy(value.getEnclosingFunction(), builder) and
  hasTrait(builder, trait)
}

/** The results that a callback gives by a call, as `continuation.resume(x)` and `emit(x)` do, and not by returning. */
private class GivenResults extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    isGivenTo(origin, target, "awaits-result")
    or
    // Go's `for key, value := range f` gets what `f` gives to its parameter.
    exists(CallInstruction yield |
      originOf(yield.getCallee()) = aFunctionIn(target.getOperand(0)).getParameter(0)
    |
      target.(OperatorInstruction).getName() = "keys" and origin = yield.getArgument(0)
      or
      target instanceof IterateInstruction and
      not isTagged(target, "component") and
      origin = yield.getArgument(1)
    )
  }

  override predicate storeStep(Node value, ContentSet content, Node container) {
    isGivenTo(value, container, "collects-results") and content = ContentSet::anyElement()
  }
}

/** A task stands for its result, so `task.Result` is the task again. A summary cannot say that of a property. */
private class Unwrapped extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    hasTrait(target, "stands-for-object") and origin = target.(LoadInstruction).getBase()
  }

  override predicate readStep(Node container, ContentSet content, Node value) {
    hasTrait(value, "element-of-object") and
    container = value.(LoadInstruction).getBase() and
    content = ContentSet::anyElement()
  }
}

/** The names of the parts of a tuple in C# are not kept, so `pair.Name` may be any of them. */
private class NamedParts extends AdditionalFlowStep {
  override predicate readStep(Node container, ContentSet content, Node value) {
    container = value.(LoadInstruction).getBase() and
    typeOf(container).hasName("tuple") and
    not value = any(CallInstruction call).getCallee() and
    exists(string name | name = value.(LoadInstruction).getName() |
      if name.regexpMatch("Item\\d")
      then content = elementOrAny((name.suffix(4).toInt() - 1).toString())
      else content = ContentSet::anyElement()
    )
  }
}
