/** The collections and objects that keep the entries that they are written with, as `SIZES = {"small": 1}` may. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import Demand
private import Rules

/** A collection or an object that is written out with all of its entries. */
class Table extends Origin {
  Table() {
    this instanceof AllocateInstruction and not isLabelled(this, _, _) and not isNamed(this, "cell")
    or
    listsArguments(this)
  }

  /** Gets the item that it is written with at `position`. */
  Instruction getItem(int position) {
    result = this.(AllocateInstruction).getOperand(position) or
    result = this.(CallInstruction).getArgument(position)
  }

  /** Gets what it is written with under `key`, which may be a position. */
  Instruction getEntry(string key) {
    result = this.getItem(any(int position | key = position.toString()))
    or
    exists(Instruction store | fills(store, this) |
      key = store.(StoreInstruction).getName() and result = store.getOperand(1)
      or
      key = keyOf(store) and result = store.getOperand(2)
    )
  }

  /** Holds if it has items in an order, and no other entries. */
  predicate isSequence() {
    (isNamed(this, ["list", "tuple"]) or this instanceof CallInstruction) and not fills(_, this)
  }
}

/** Holds if `call` makes a list of its arguments. The only argument of `Arrays.asList` may be an array of the items. */
predicate listsArguments(CallInstruction call) {
  hasTrait(call, "lists-arguments") and call.getNumArgument() != 1 and not isLabelled(call, _, _)
}

private predicate fills(Instruction store, AllocateInstruction table) {
  (store instanceof StoreInstruction or store instanceof SetIndexInstruction) and
  table = store.getOperand(0)
}

/** Gets the key under which `read` takes a part of something, if that is written out. */
string writtenKeyOf(Instruction read) {
  result = read.(LoadInstruction).getName()
  or
  result = keyOf(read) and not read instanceof SetIndexInstruction
}

/** Gets a table that `value` may be. */
private Table aTableBehind(Instruction value) {
  isAsked(value) and result = value
  or
  result = aTableBehind([sourceOf(value), anItemBehind(value)])
  or
  isAsked(value) and result = aTableBehind(value.(PhiInstruction).getAnOperand())
}

/** Gets an entry of a table that `user` may take out, or compare with something. */
Instruction anItemBehind(Instruction user) {
  exists(Table table | table = aTableBehind(holderOf(user)) |
    result = table.getEntry(writtenKeyOf(user))
    or
    not exists(writtenKeyOf(user)) and result = table.getEntry(_)
  )
}

/** Gets the table that `value` certainly is. */
Table tableAt(Instruction value) {
  result = aTableBehind(value) and
  not rules().isChangeable(value) and
  (
    result = value
    or
    result = tableAt([sourceOf(value), soleWriteBehind(value)])
    or
    result = tableAt(sealedHolderOf(value).getEntry(writtenKeyOf(value)))
  )
}

/** The tests of a variable bring about phis, even if it is assigned only once. */
private Instruction soleWriteBehind(PhiInstruction phi) {
  exists(aTableBehind(phi)) and result = unique( | | phi.getVariable().getAWrite())
}

/** Gets the table that `user` looks into, if its entries are at all times those that it is written with. */
Table sealedHolderOf(Instruction user) {
  result = tableAt(holderOf(user)) and
  isSealed(result) and
  // To unpack a dictionary gives its keys.
  (user instanceof IterateInstruction implies result.isSequence())
}

private predicate isOfInterest(Table table) {
  table = aTableBehind(_) and exists(table.getEntry(_))
  or
  isOfInterest(originOf(table.getEntry(_)))
}

/** Gets an instruction by which some code comes by `table`. */
private Origin aNameOf(Table table) {
  isOfInterest(table) and result = table
  or
  exists(Instruction value | aNameOf(table) = originOf(value) | rules().mayRead(result, value))
  or
  exists(Table outer, string key | aNameOf(table) = originOf(outer.getEntry(key)) |
    aNameOf(outer) = originOf(result.getOperand(0)) and key = writtenKeyOf(result)
  )
  or
  // The call gives back its argument.
  hasTrait(result, "freezes") and aNameOf(table) = originOf(result.(CallInstruction).getArgument(0))
}

pragma[noinline]
private predicate uses(Table table, Instruction user, Instruction value) {
  aNameOf(table) = originOf(value) and value = user.getAnOperand() and not fills(user, table)
}

private predicate isSealed(Table table) {
  isOfInterest(table) and
  not exists(string key | strictcount(table.getEntry(key)) > 1) and
  not exists(SetIndexInstruction store | fills(store, table) and not exists(keyOf(store))) and
  (
    isNamed(table, "tuple")
    or
    isTagged(table, "frozen")
    or
    exists(CallInstruction call | hasTrait(call, "freezes") and table = call.getArgument(0))
    or
    isOnlyRead(table)
  )
}

/** Holds if no code changes `table`, or gives it to code that might. */
private predicate isOnlyRead(Table table) {
  isOfInterest(table) and
  // Whoever calls one of its methods gives it the object as `this`.
  not exists(IRFunction method |
    method.getClosure() = originOf(table.getEntry(_)) and exists(method.getParameter(-1))
  ) and
  forall(Instruction user, Instruction value | uses(table, user, value) |
    leavesAlone(user, value)
    or
    exists(Table outer | value = outer.getEntry(_) and (user = outer or fills(user, outer)) |
      hidesNoEntry(outer)
    )
  )
}

/** Holds if each entry of `table` is taken out only by its key, so that `aNameOf` sees all who get it. */
private predicate hidesNoEntry(Table table) {
  isOnlyRead(table) and
  not exists(Instruction user, Instruction value | uses(table, user, value) |
    (user instanceof IndexInstruction or user instanceof IterateInstruction) and
    not exists(writtenKeyOf(user))
    or
    // As in `table.values()`.
    user.(LoadInstruction) = originOf(any(CallInstruction call).getCallee()) and
    not exists(table.getEntry(writtenKeyOf(user)))
  )
}

private predicate leavesAlone(Instruction user, Instruction value) {
  uses(_, user, value) and
  not rules().mayAssignThrough(user) and
  (
    onlyReads(user, value)
    or
    // It calls one of its own entries.
    exists(Table table |
      uses(table, user, value) and
      originOf(table.getEntry(user.(LoadInstruction).getName())) instanceof ClosureInstruction and
      not exists(OperatorInstruction removal | user = removal.getOperand(0))
    )
    or
    // It gets a name, whose uses are looked at in turn.
    user instanceof ExportInstruction
    or
    value = user.(StoreInstruction).getValue() and rules().givesName(user)
    or
    hasTrait(user, "freezes")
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
      ["get", "first", "last", "look", "size"])
  )
}
