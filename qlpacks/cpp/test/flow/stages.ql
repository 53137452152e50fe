import semmle.code.cpp.ir.implementation.raw.IRConsistency as Raw
import semmle.code.cpp.ir.implementation.unaliased_ssa.IRConsistency as Unaliased
import semmle.code.cpp.ir.implementation.aliased_ssa.IRConsistency as Aliased
import semmle.code.cpp.ir.IR

query predicate inconsistent(Instruction instruction, string fault) {
  Raw::inconsistent(instruction, fault) or
  Unaliased::inconsistent(instruction, fault) or
  Aliased::inconsistent(instruction, fault)
}

query predicate calls(string callee, int total) {
  callee = ["fill", "getNote"] and
  total = count(CallInstruction call | call.getStaticCallTarget().hasName(callee))
}
