/** Import this in a query to print this stage of the IR. */

private import semmle.code.cpp.ir.internal.Printing
private import IR
import MakePrint<stage/0>
