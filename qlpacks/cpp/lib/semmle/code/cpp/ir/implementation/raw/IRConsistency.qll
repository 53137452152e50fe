/** Import this in a query to check this stage of the IR. */

private import semmle.code.cpp.ir.internal.Printing
private import IR
import MakeConsistency<stage/0>
