/** Another path for `semmle.code.cpp.dataflow.new.DataFlow`. */

import semmle.code.cpp.dataflow.new.DataFlow
