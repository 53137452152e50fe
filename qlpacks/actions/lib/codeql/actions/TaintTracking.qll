/** Provides taint tracking through workflows, actions and their scripts. */

import DataFlow
private import quern.dataflow.DataFlow
private import dataflow.internal.Language

/** Provides `Global`, `GlobalWithState` and local taint. */
module TaintTracking {
  import MakeTaintTracking<Language>
}
