/** The library for C and C++. */

import semmle.code.cpp.Declaration
import semmle.code.cpp.Expr
import semmle.code.cpp.Macro
import semmle.code.cpp.Operations
import semmle.code.cpp.Type
