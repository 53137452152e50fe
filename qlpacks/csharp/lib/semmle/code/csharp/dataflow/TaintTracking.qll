/** Provides taint tracking. */

private import quern.program.DataFlow
import semmle.code.csharp.dataflow.DataFlow

/** Provides `Global`, `GlobalWithState`, the default steps and local taint. */
module TaintTracking {
  import SharedTaintTracking
}
