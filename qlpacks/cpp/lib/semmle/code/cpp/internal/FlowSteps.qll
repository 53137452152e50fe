/** INTERNAL: Do not use. The steps and guards that only C and C++ have. */

private import cpp as Cpp
private import quern.ir.Instructions
private import quern.program.AdditionalSteps
private import quern.program.Guards
private import quern.program.Nodes
private import quern.program.Semantics
private import quern.program.internal.Contents
private import Values

private class Memory extends AdditionalFlowStep {
  override predicate readStep(Node container, ContentSet content, Node value) {
    exists(Cpp::Union union | targetOf(value.(LoadInstruction)) = union.getAField() |
      container = value.getOperand(0) and
      content = ContentSet::property(union.getAField().getName())
    )
  }

  override predicate changes(Node value, Node pointer) {
    // As in `out << a << b`, where `b` is added to what the first call gives.
    exists(CallInstruction call | call = value and hasTrait(call, "chained") |
      if isTagged(call.getCallee(), "implicit")
      then pointer = call.getArgument(0)
      else pointer = call.getReceiver()
    )
  }
}

private class Arithmetic extends AdditionalTaintStep {
  override predicate step(Node origin, Node target) {
    target.(OperatorInstruction).getName() =
      ["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "~"] and
    origin = target.getAnOperand() and
    not origin instanceof ConstantInstruction
  }
}

private predicate equalsLiteral(Node test, Node checked, boolean outcome) {
  exists(CallInstruction call |
    call = test and hasTrait(call, "compares-text") and outcome = false
  |
    exists(int side |
      side = [0, 1] and checked = call.getArgument(side) and isConstant(call.getArgument(1 - side))
    )
  )
}

private class KnownText extends UniversalSanitizer {
  KnownText() { this = Guarded<equalsLiteral/3>::getANode() }
}
