/** What is known of the collections that a value is tested against. */

private import codeql.threatmodels.ThreatModels
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.memory.Writes
private import Loops

/** Holds if what `origin` gives is wanted. */
signature predicate wantedSig(Instruction value);

/** Gets what is put into the collection that `made` makes, as a key or as a value. */
bindingset[made]
private Instruction putInto(Origin made) {
  result = made.(AllocateInstruction).getAnOperand()
  or
  exists(SetIndexInstruction store | made = originOf(store.getOperand(0)) |
    result = store.getOperand([1, 2])
  )
  or
  exists(Instruction place, Instruction pointer |
    made = originOf(pointer) and writes(place, _, _, pointer)
  |
    result = place.(CallInstruction).getAnArgument()
  )
  or
  exists(Instruction pointer | made = originOf(pointer) and merges(_, result, pointer, _))
}

/** Provides all that goes into some values, searching back from them. */
module Ingredients<wantedSig/1 isWanted> {
  private predicate isReached(Origin origin) {
    origin = originOf(any(Instruction value | isWanted(value))) or isMadeFrom(_, origin)
  }

  private predicate isMadeFrom(Origin origin, Origin part) {
    isReached(origin) and
    exists(Instruction input | part = originOf(input) |
      input = putInto(origin)
      or
      semantics().sharesField(input, origin)
      or
      exists(StoreInstruction store | semantics().sharesOwnField(store, origin) |
        input = store.getValue()
      )
      or
      passes(_, input, origin) and not isReceiver(origin)
      or
      input = collectionOf(origin)
      or
      input = origin.(OperatorInstruction).getAnOperand()
      or
      (
        origin instanceof LoadInstruction or
        origin instanceof IndexInstruction or
        origin instanceof IterateInstruction
      ) and
      input = origin.getOperand(0)
      or
      input = [origin.(CallInstruction).getAnArgument(), origin.(CallInstruction).getReceiver()] and
      not semantics().calls(origin, _, _)
      or
      exists(IRFunction function | semantics().calls(origin, function, _) |
        input = function.getAReturnedValue()
      )
    )
  }

  private predicate mayBeForeign(Origin origin) {
    isReached(origin) and
    (
      exists(string model | sourceNode(origin, model) and currentThreatModel(model))
      or
      origin instanceof ParameterInstruction and
      not isReceiver(origin) and
      (
        not passes(_, _, origin) and not exists(collectionOf(origin))
        or
        currentThreatModel("library") and semantics().isPublic(origin.getEnclosingFunction())
      )
    )
    or
    exists(Origin part | isMadeFrom(origin, part) and mayBeForeign(part))
  }

  /** Holds if nothing that goes into `value` is a source, or comes from a caller that is not known. */
  predicate isProgramsOwn(Instruction value) {
    isWanted(value) and exists(originOf(value)) and not mayBeForeign(originOf(value))
  }

  private Origin anIngredientOf(Instruction value) {
    isProgramsOwn(value) and result = originOf(value) or isMadeFrom(anIngredientOf(value), result)
  }

  /** Gets a string that `value` is, or is drawn from a list of, unless something else is built into it. */
  string aWholeStringIn(Instruction value) {
    result = aStringIn(value) and not anIngredientOf(value) instanceof OperatorInstruction
  }

  /** Gets a string that goes into a value of the program's own, such as a key of the table that a loop takes it from. */
  string aStringIn(Instruction value) {
    exists(Origin part | part = anIngredientOf(value) |
      result = aStringOf(part.(ConstantInstruction))
      or
      hasTrait(part, "separator") and result = "/"
      or
      result = any(StoreInstruction store | part.(AllocateInstruction) = store.getBase()).getName()
    )
  }
}

private predicate isReceiver(ParameterInstruction parameter) { parameter.getPosition() = -1 }

/** Gets what made `value`, in this function or, for a parameter, in a caller. */
bindingset[value]
Origin aGivenMakerOf(Instruction value) {
  exists(Origin maker | maker = makerOf(value) |
    if passes(_, _, maker)
    then exists(Instruction argument | passes(_, argument, maker) and result = makerOf(argument))
    else result = maker
  )
}
