/** What the built-in queries take for granted of a library that no model describes: what goes in may come out. */

private import quern.ir.Instructions
private import quern.program.internal.memory.Writes
private import Prelude

/** Holds if an object's method whose name starts with `verb` takes a key or a command, and gives back something else. */
extensible predicate lookupVerbModel(string verb);

private predicate isDescribed(InvokeNode call) {
  semantics().summarises(call, _, _, _)
  or
  semantics().models(call, ["neutral", "source", "barrier"], _)
  or
  // It makes a record of the program, field by field.
  fills(_, _, call)
  or
  // What a sink gives is the answer of a database, a file or a server.
  aSink(_) = [call.getAnArgument(), call.getCallee()]
  or
  hasTrait(call, ["ignores-arguments", "contains", "starts-with", "equals"])
}

private predicate isLookupName(string name) {
  name = any(InvokeNode call).getCalleeName() and
  lookupVerbModel(name.regexpFind("^_*[A-Za-z][a-z]*", 0, _).replaceAll("_", "").toLowerCase())
}

/** `repository.findByName(x)` looks something up, where `FilenameUtils.getName(x)` and `_.get(x, "a")` take it apart. */
private predicate isLookup(InvokeNode call) {
  isLookupName(call.getCalleeName()) and not hasTrait(call, "takes-apart")
}

/** Gets an argument of `call`, or a field of one that is written in place, as in `parse({ text })`. */
private Node anInputOf(InvokeNode call) {
  result = call.getAnArgument()
  or
  exists(StoreInstruction store | store.getBase().(AllocateInstruction) = call.getAnArgument() |
    result = store.getValue()
  )
}

/** Holds if `call` has no target and no model, so that `argument` is taken to come out in its result. */
predicate passesThroughUnknown(Node argument, Node call) {
  exists(InvokeNode unknown | unknown = call and argument = anInputOf(unknown) |
    not exists(unknown.getATarget()) and
    not unknown.(CallInstruction).isDecoration() and
    not isTagged(unknown, "jsx") and
    not isDescribed(unknown) and
    not isLookup(unknown)
  ) and
  not argument instanceof ConstantInstruction and
  not argument instanceof ClosureInstruction
}
