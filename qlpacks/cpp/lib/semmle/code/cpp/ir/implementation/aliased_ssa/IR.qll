/** Provides the IR with SSA for all memory, by intervals of bits. */

private import semmle.code.cpp.ir.internal.Instructions

/** INTERNAL: Do not use. */
int stage() { result = 2 }

import MakeInstructions<stage/0>
