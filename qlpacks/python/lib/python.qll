/** The library for Python. */

import semmle.python.Syntax
private import semmle.python.internal.Frameworks
import semmle.python.dataflow.new.DataFlow
import semmle.python.dataflow.new.TaintTracking
