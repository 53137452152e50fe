/** Provides the IR before SSA: a load names its variable, and nothing says what it reads. */

private import semmle.code.cpp.ir.internal.Instructions

/** INTERNAL: Do not use. */
int stage() { result = 0 }

import MakeInstructions<stage/0>
