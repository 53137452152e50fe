import semmle.code.cpp.ir.implementation.unaliased_ssa.PrintIR
