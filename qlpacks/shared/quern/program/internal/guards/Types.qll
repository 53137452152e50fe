/** The tests of a value's type. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Constants
private import quern.program.Semantics
private import Truth

/** A test whose type is written in it, as in `x instanceof Integer`, and is one that holds no text. */
abstract class DeclaredScalarTest extends OperatorInstruction { }

/** Holds if `checked` is of the class that `type` is, or of one in that tuple, once `test` has had `outcome`. */
private predicate testsClass(
  Instruction test, Instruction checked, boolean outcome, Instruction type
) {
  outcome = true and
  (
    test.(OperatorInstruction).getName() = "instanceof" and
    checked = test.getOperand(0) and
    type = test.getOperand(1)
    or
    hasTrait(test, "tests-type") and
    checked = test.(CallInstruction).getArgument(0) and
    type = test.(CallInstruction).getArgument(1)
  )
  or
  exists(CallInstruction typeOf, Instruction compared |
    hasTrait(typeOf, "type-of") and typeOf = originOf(compared) and checked = typeOf.getArgument(0)
  |
    comparesForEquality(test, compared, type, outcome)
    or
    compared = test.getOperand(0) and
    type = test.getOperand(1) and
    (
      test.(OperatorInstruction).getName() = "in" and outcome = true
      or
      test.(OperatorInstruction).getName() = "not in" and outcome = false
    )
  )
}

private predicate isChoice(Origin type) {
  type instanceof AllocateInstruction or type.(OperatorInstruction).getName() = "|"
}

private Origin aPartOf(Instruction type) {
  testsClass(_, _, _, type) and result = makerOf(type)
  or
  exists(Origin choice | choice = aPartOf(type) and isChoice(choice) |
    result = makerOf(choice.getAnOperand())
  )
}

/** Gets a class that `type` names. There are several in `(int, float)` and `int | float`. */
private Origin aClassIn(Instruction type) { result = aPartOf(type) and not isChoice(result) }

private predicate testsTypeName(Instruction test, Instruction checked, boolean outcome, string name) {
  exists(OperatorInstruction typeOf, Instruction compared, Instruction written |
    comparesForEquality(test, compared, written, outcome) and typeOf = originOf(compared)
  |
    typeOf.getName() = "typeof" and checked = typeOf.getOperand(0) and name = aStringOf(written)
  )
}

/** Holds if `checked` may be of the type called `name`, and of none that the test does not name, once it has had `outcome`. */
predicate testsType(Instruction test, Instruction checked, boolean outcome, string name) {
  testsTypeName(test, checked, outcome, name)
  or
  exists(Instruction type | testsClass(test, checked, outcome, type) |
    name = aClassIn(type).(LoadInstruction).getName()
  )
}

/** Holds if `checked` is a number, a date or their like once `test` has had `outcome`. */
predicate isScalarTest(Instruction test, Instruction checked, boolean outcome) {
  testsTypeName(test, checked, outcome, ["number", "bigint", "boolean", "undefined", "function"])
  or
  exists(Instruction type | testsClass(test, checked, outcome, type) |
    forex(Origin class_ | class_ = aClassIn(type) | hasTrait(class_, "scalar-type"))
  )
  or
  test instanceof DeclaredScalarTest and checked = test.getOperand(0) and outcome = true
}
