import semmle.code.cpp.ir.implementation.aliased_ssa.PrintIR
