/** INTERNAL: Do not use. What annotations and `except` clauses say of a value. */

private import quern.ir.Instructions
private import quern.ir.Values

/** Gets the annotation of `place`, or an alternative in that, as `Repo` is in `Optional[Repo]` and `Repo | None`. */
Origin annotationOf(Origin place) {
  exists(OperatorInstruction typed | typed.getName() = "typed" |
    place = originOf(typed.getOperand(0)) and result = originOf(typed.getOperand(1))
  )
  or
  result = originOf(partOfType(annotationOf(place)))
}

/** Gets an alternative of `type`, or something that `Annotated` attaches to it. */
Instruction partOfType(Origin type) {
  type.(OperatorInstruction).getName() = "|" and result = type.getAnOperand()
  or
  originOf(type.(IndexInstruction).getOperand(0)).(LoadInstruction).getName() =
    ["Annotated", "Optional", "Union"] and
  result = [type.getOperand(1), type.getOperand(1).(AllocateInstruction).getAnOperand()]
}

/** Gets a class that the `except` clause of `caught` names. */
Origin classAskedOf(CaughtInstruction caught) {
  // The classes are the last thing to be evaluated before.
  exists(IRBlock before, Instruction written |
    before = caught.getBlock().getAPredecessor() and
    written = max(before.getAnInstruction() as each order by each.getIndexInBlock()) and
    written.getAst().getParent() = caught.getAst().getParent()
  |
    if written instanceof AllocateInstruction
    then result = originOf(written.getAnOperand())
    else result = originOf(written)
  )
}

/** Gets the class that an annotation gives `place`, or that a handler asks its exception to have. */
Origin declaredClassOf(Origin place) {
  result = [annotationOf(place), classAskedOf(place)]
  or
  exists(OperatorInstruction test | test.getName() = "instanceof" |
    place.(CaughtInstruction) = originOf(test.getOperand(0)) and
    result = originOf(test.getOperand(1))
  )
}
