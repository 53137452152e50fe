import semmle.code.cpp.ir.implementation.raw.PrintIR
