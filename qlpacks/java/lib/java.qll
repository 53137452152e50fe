/** The library for Java and Kotlin. */

import semmle.code.java.Expr
import semmle.code.java.Generics
import semmle.code.java.Type
import semmle.code.java.dataflow.DataFlow
import semmle.code.java.dataflow.TaintTracking
