/** The collections and objects that keep the entries that they are written with, as `SIZES = {"small": 1}` may. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Demand
private import Rules

/** Gets the table that `value` certainly is. */
AllocateInstruction tableAt(Instruction value) {
  not rules().isChangeable(value) and
  (
    isAsked(value) and result = value
    or
    result = tableAt(sourceOf(value))
    or
    // The phis that the tests of a variable bring about.
    isAsked(value.(PhiInstruction)) and
    result = tableAt(unique( | | value.getVariable().getAWrite()))
  )
}

/** Gets what `table` is written with under `key`, or at that position. */
Instruction itemOf(AllocateInstruction table, string key) {
  table = aTableBehind(_) and
  not isLabelled(table, _, _) and
  not isNamed(table, "cell") and
  (
    result = table.getOperand(any(int index | key = index.toString()))
    or
    exists(Instruction store | fills(store, table) |
      key = store.(StoreInstruction).getName() and result = store.getOperand(1)
      or
      key = keyOf(store) and result = store.getOperand(2)
    )
  )
}

private predicate fills(Instruction store, AllocateInstruction table) {
  (store instanceof StoreInstruction or store instanceof SetIndexInstruction) and
  table = store.getOperand(0)
}

/** Gets an instruction by which some code comes by `table`. */
private Origin aNameOf(AllocateInstruction table) {
  exists(itemOf(table, _)) and result = table
  or
  exists(Instruction value | aNameOf(table) = originOf(value) | rules().mayRead(result, value))
}

/** Holds if the entries of `table` are those of `itemOf`, at all times. */
predicate isSealed(AllocateInstruction table) {
  exists(itemOf(table, _)) and
  not exists(string key | strictcount(itemOf(table, key)) > 1) and
  not exists(SetIndexInstruction store | fills(store, table) and not exists(keyOf(store))) and
  (
    isNamed(table, "tuple")
    or
    isTagged(table, "frozen")
    or
    exists(CallInstruction call | hasTrait(call, "freezes") and table = call.getArgument(0))
    or
    forall(Instruction user, Instruction value |
      aNameOf(table) = originOf(value) and value = user.getAnOperand()
    |
      fills(user, table) or leavesAlone(user, value)
    )
  )
}

/** Holds if `user` neither changes the collection `value`, nor gives it to code that might. */
bindingset[user, value]
private predicate leavesAlone(Instruction user, Instruction value) {
  onlyReads(user, value)
  or
  // A function in the object that does without `this`.
  forex(CallInstruction call | user.(LoadInstruction) = originOf(call.getCallee()) |
    forex(IRFunction function | rules().mayRun(call, function) |
      not exists(function.getParameter(-1))
    )
  )
  or
  // It gets a name, whose uses are looked at in turn.
  user instanceof ExportInstruction
  or
  value = user.(StoreInstruction).getValue() and
  (
    originOf(user.getOperand(0)) instanceof ModuleInstruction or
    originOf(user.getOperand(0)) instanceof ClassInstruction or
    isTagged(user, "implicit")
  )
}

/** Holds if `user` does nothing to the collection `value` but copy the reference within its function, or look into it. */
bindingset[user, value]
predicate onlyReads(Instruction user, Instruction value) {
  copyStep(value, user) and not user instanceof CallInstruction
  or
  user instanceof RefineInstruction
  or
  user instanceof BranchInstruction
  or
  user instanceof IterateInstruction
  or
  user.(OperatorInstruction).getName() = ["in", "not in", "not", "nullish", "keys", "concat"]
  or
  hasTrait(user, "computes-length")
  or
  (user instanceof LoadInstruction or user instanceof IndexInstruction) and
  not exists(OperatorInstruction removal |
    removal.getName() = ["del", "delete"] and user = removal.getOperand(0)
  ) and
  forall(CallInstruction call | user = originOf(call.getCallee()) |
    listMethodModel(user.(LoadInstruction).getName(), call.getNumArgument(),
      ["get", "first", "last", "look"])
  )
}
