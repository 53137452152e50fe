/** INTERNAL: Do not use. In JavaScript `object[key]` and `object.name` are one thing, when `key` is `"name"`. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.internal.Contents
private import quern.program.internal.constants.Keys

private ContentSet fieldNamedBy(Instruction key) { result = ContentSet::property(knownKey(key)) }

/** Holds if `access` uses a key that is not known on `literal`, an object that its own function writes out. */
pragma[noinline]
private predicate hasUnknownKey(Instruction access, AllocateInstruction literal) {
  (access instanceof IndexInstruction or access instanceof SetIndexInstruction) and
  not exists(knownKey(access.getOperand(1))) and
  literal = originOf(access.getOperand(0)) and
  isNamed(literal, "object") and
  literal.getEnclosingFunction() = access.getEnclosingFunction()
}

pragma[noinline]
private string aFieldOf(AllocateInstruction literal) {
  hasUnknownKey(any(IndexInstruction read), literal) and
  exists(StoreInstruction store | literal = originOf(store.getBase()) and result = store.getName())
}

/** On other objects than those, an unknown key stands only for elements: all fields of all objects would be too many. */
private class ComputedKeys extends AdditionalFlowStep {
  override predicate storesInto(Node place, Node value, ContentSet content, Node pointer) {
    content = fieldNamedBy(place.(SetIndexInstruction).getOperand(1)) and
    pointer = place.getOperand(0) and
    value = place.getOperand(2)
  }

  override predicate readStep(Node container, ContentSet content, Node value) {
    container = value.getOperand(0) and
    (
      content = fieldNamedBy(value.(IndexInstruction).getOperand(1))
      or
      exists(AllocateInstruction literal | hasUnknownKey(value.(IndexInstruction), literal) |
        content = ContentSet::property(aFieldOf(literal))
      )
      or
      hasUnknownKey(any(SetIndexInstruction store), originOf(container)) and
      not value = any(CallInstruction call).getCallee() and
      content = ContentSet::element(value.(LoadInstruction).getName())
    )
  }
}
