/** What the libraries of the security queries are written with. */

import quern.program.Constants
import quern.program.Patterns
import quern.ir.Values
import quern.program.Concepts
import quern.program.Guards
import quern.program.Nodes
import quern.program.Semantics
import quern.program.Sources
import quern.program.Strings
private import quern.program.DataFlow as Shared
private import quern.program.internal.guards.Types as Types

module DataFlow = Shared::SharedDataFlow;

module TaintTracking = Shared::SharedTaintTracking;

/** Holds if `call` gives its receiver or its first argument in another form. */
predicate transforms(Node input, InvokeNode call) {
  input = [call.getReceiver(), call.getArgument(0)]
}

/** Holds if `checked` is of the type called `type` once `test` has had `outcome`. */
predicate isTypeTest = Types::testsType/4;

/** Holds if `source` is something that a page reads in its own browser. */
predicate isFromBrowser(Node source) {
  exists(string model | sourceNode(source, model) and model.matches("browser%"))
}
