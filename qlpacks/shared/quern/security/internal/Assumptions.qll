/** What the built-in queries take for granted of a library that no model describes: what goes in may come out. */

private import quern.ir.Instructions
private import quern.program.internal.guards.Places
private import quern.program.internal.memory.Writes
private import Prelude

/**
 * Holds if a function whose name starts with `verb` has `role`. One that `looks-up` takes a key or a command, and gives
 * back something else. One that `loads` puts what it is given into its object, or into another argument.
 */
extensible predicate verbModel(string verb, string role);

private predicate isDescribed(InvokeNode call) {
  semantics().summarises(call, _, _, _)
  or
  semantics().models(call, ["neutral", "source", "barrier"], _)
  or
  semantics().modelsGuard(call, _, _, _)
  or
  // It makes a record of the program, field by field.
  fills(_, _, call)
  or
  // What a sink gives is the answer of a database, a file or a server. A parser gives what it has read.
  exists(string kind | aSink(kind) = [call.getAnArgument(), call.getCallee()] and kind != "xxe")
  or
  hasTrait(call, ["contains", "starts-with", "equals"])
}

private string aCalledName() { result = any(InvokeNode call).getCalleeName() }

private string roleOfName(string name) {
  name = aCalledName() and
  verbModel(name.regexpCapture("_*(?:[Tt]ry_?)?([A-Za-z][a-z]*).*", 1).toLowerCase(), result)
}

/** A call with no target and no model. `repository.findByName(x)` is none, but `gjson.Get(x, "a")` is. */
private class UnknownCall extends InvokeNode {
  UnknownCall() {
    not exists(this.getATarget()) and
    not this.(CallInstruction).isDecoration() and
    not isTagged(this, "jsx") and
    not isDescribed(this) and
    (roleOfName(this.getCalleeName()) = "looks-up" implies hasTrait(this, "takes-apart"))
  }

  /** Gets an argument, a field of one that is written in place as in `parse({ text })`, or the function in `load(page)("title")`. */
  Node getAnInput() {
    (
      result = this.getAnArgument()
      or
      exists(StoreInstruction store | store.getBase().(AllocateInstruction) = this.getAnArgument() |
        result = store.getValue()
      )
      or
      result = this.getCallee() and originOf(result) instanceof CallInstruction
    ) and
    not result instanceof ConstantInstruction and
    not result instanceof ClosureInstruction
  }

  /** Gets a parameter of a function that is written as an argument, other than the error of `(error, result) => ...`. */
  ParameterInstruction getACallbackParameter() {
    exists(IRFunction callback, int position |
      callback.getClosure() = this.getAnArgument() and result = callback.getParameter(position)
    |
      position > 0 or position = 0 and not result.getName().regexpMatch("e|err|error")
    )
  }

  /** Gets a later use of an object that is made nearby and that this fills, as in `parser.feed(text)` and `Unmarshal(text, &job)`. */
  ReadInstruction getAUseOfFilled() {
    exists(Origin object | object = this.getAFilledObject() and object = rootOf(result) |
      this.getBlock().dominates(result.getBlock()) and
      (
        this.getBlock() = result.getBlock()
        implies
        this.getIndexInBlock() < result.getIndexInBlock()
      )
    )
  }

  private Origin getAFilledObject() {
    result.getEnclosingFunction() = this.getEnclosingFunction() and
    (
      result = rootOf(this.getAnArgument()) and isNamed(result.(AllocateInstruction), "cell")
      or
      roleOfName(this.getCalleeName()) = "loads" and
      isMadeEmpty(result) and
      (
        result = rootOf(this.getReceiver()) and
        not exists(Instruction user | this = user.getAnOperand())
        or
        result = rootOf(this.getLastArgument()) and exists(this.getArgument(1))
      )
    )
  }
}

bindingset[object]
private predicate isMadeEmpty(Origin object) {
  object instanceof AllocateInstruction and not exists(object.getAnOperand())
  or
  object instanceof CallInstruction and
  forall(Node argument | argument = object.(CallInstruction).getAnArgument() | isConstant(argument))
}

/** Holds if `input` is given to a call with no target and no model, and so is taken to come out as `output`. */
predicate passesThroughUnknown(Node input, Node output) {
  exists(UnknownCall call | input = call.getAnInput() |
    output = call
    or
    output = call.getACallbackParameter()
    or
    output = call.getAUseOfFilled() and not rootOf(output) = rootOf(input)
  )
}
