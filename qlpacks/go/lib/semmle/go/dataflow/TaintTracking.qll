/** Provides taint tracking. */

private import quern.program.DataFlow
import semmle.go.dataflow.DataFlow

/** Provides `Global`, `GlobalWithState`, the default steps and local taint. */
module TaintTracking {
  import SharedTaintTracking
}
