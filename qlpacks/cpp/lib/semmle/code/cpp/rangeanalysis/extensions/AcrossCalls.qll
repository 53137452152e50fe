/**
 * Import this to carry ranges from arguments to parameters, and from returns to calls. It takes the calls in the database
 * to be all that there are, unless the address of the function is taken. What depends on a recursion gains nothing.
 */

private import cpp as Cpp
private import quern.ir.Links
private import semmle.code.cpp.internal.Values
private import semmle.code.cpp.rangeanalysis.internal.Intervals
private import semmle.code.cpp.rangeanalysis.internal.Ranges
private import semmle.code.cpp.rangeanalysis.internal.Round

private predicate runs(CallInstruction call, IRFunction function) {
  exists(@member target | isLinkedTo(call, target, _) and member_bodies(target, function))
}

private Instruction aSourceOf(Integer value) {
  exists(CallInstruction call, IRFunction function | runs(call, function) |
    value = call and result = function.getAReturnedValue() and not isBinary(call, _, _, _)
    or
    exists(int position |
      value = function.getParameter(position) and result = call.getArgument(position)
    ) and
    not member_bodies(any(Cpp::FunctionAccess access).getTarget(), function)
  )
}

private class AcrossCalls extends RangeExtension {
  override Integer aSupplier(Integer value) {
    result = aSourceOf(value) and
    forall(Instruction other | other = aSourceOf(value) | other instanceof Integer)
  }
}
