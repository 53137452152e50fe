/** Provides taint tracking. */

private import quern.program.DataFlow
import semmle.code.cpp.dataflow.new.DataFlow

/** Provides `Global`, `GlobalWithState`, the default steps and local taint. */
module TaintTracking {
  import SharedTaintTracking
}
