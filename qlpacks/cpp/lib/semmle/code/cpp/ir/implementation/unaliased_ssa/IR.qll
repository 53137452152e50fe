/** Provides the IR with SSA for the variables that are used whole and whose address is not taken. */

private import semmle.code.cpp.ir.internal.Instructions

/** INTERNAL: Do not use. */
int stage() { result = 1 }

import MakeInstructions<stage/0>
