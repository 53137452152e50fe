/** Provides taint tracking. */

private import quern.program.DataFlow
import codeql.swift.dataflow.DataFlow

/** Provides `Global`, `GlobalWithState`, the default steps and local taint. */
module TaintTracking {
  import SharedTaintTracking
}
