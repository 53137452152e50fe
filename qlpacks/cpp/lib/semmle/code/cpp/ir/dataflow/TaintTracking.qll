/** Another path for `semmle.code.cpp.dataflow.new.TaintTracking`. */

import semmle.code.cpp.dataflow.new.TaintTracking
