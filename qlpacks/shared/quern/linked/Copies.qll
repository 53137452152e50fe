/** INTERNAL: Do not use. The places where a structure is copied, so that a change to one is no change to the other. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.internal.Contents
private import Elements
private import Models

/** Holds if `write` gives its variable a structure of its own. In C, only a parameter is not made as one already. */
private predicate assignsStructure(WriteInstruction write) {
  isTagged(write, "copies")
  or
  exists(ParameterInstruction parameter | parameter = write.getOperand(0) |
    parameter.getPosition() >= 0 and
    types(typeOf(parameter), _, _, ["struct", "union"]) and
    typeOf(parameter).fromSource()
  )
}

/** Holds if `value` is a structure, and not its address, that is put into a field or an element. */
private predicate isStoredWhole(Instruction value) {
  isTagged(value.(ReadInstruction), "copies")
  or
  exists(StoreInstruction store | value = store.getValue() |
    types(typeOf(store), _, _, ["struct", "union"])
  )
}

private predicate isInline(LoadInstruction load) {
  memberOf(load).hasModifier("inline") or types(typeOf(load), _, _, ["struct", "union"])
}

/** Gets a load of a field from `structure`, or from a structure that lies within it. */
private LoadInstruction aPartOf(Origin structure) {
  structure = originOf(any(Instruction copy | assignsStructure(copy) or isStoredWhole(copy))) and
  structure = originOf(result.getBase())
  or
  exists(LoadInstruction inner |
    inner = aPartOf(structure) and isInline(inner) and inner = originOf(result.getBase())
  )
}

/** Holds if the code may change what a field of `structure` points to, such as a map. Its copies share that with it. */
private predicate changesSharedPart(Origin structure) {
  exists(LoadInstruction part, Instruction use |
    part = aPartOf(structure) and
    part = originOf(use) and
    memberOf(part) instanceof Field and
    not isInline(part) and
    not isImmutable(typeOf(part))
  |
    use = any(StoreInstruction store).getBase() or
    use = any(SetIndexInstruction store).getOperand(0) or
    use = any(CallInstruction call).getReceiver()
  )
}

private class CopiedStructures extends AdditionalFlowStep {
  override predicate copies(Node copy) {
    assignsStructure(copy) and not changesSharedPart(originOf(copy))
  }

  override predicate isCopiedIn(Node value) {
    isStoredWhole(value) and not changesSharedPart(originOf(value))
  }

  /** C#'s `a with { Name = n }` is a new object that is spread from `a`, and then assigned to. */
  override predicate copiesWithout(Node copy, ContentSet content) {
    exists(StoreInstruction store |
      copy = store.getBase() and
      isLabelled(copy.(AllocateInstruction), 0, "*") and
      content = ContentSet::property(store.getName())
    )
  }
}
