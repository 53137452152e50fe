/** Tests flow from `source()` to the argument of `sink(...)`, against comments that say `value` or `taint`. */

private import codeql.Locations
private import quern.security.internal.Prelude
private import quern.test.InlineExpectations
private import SourceComments

private predicate isChecked(Node test, Node checked, boolean outcome) {
  test.(InvokeNode).getCalleeName() = ["safe", "Safe"] and
  checked = test.(InvokeNode).getArgument(0) and
  outcome = true
}

private module Config implements DataFlow::ConfigSig {
  predicate isSource(Node node) {
    node.(InvokeNode).getCalleeName() = ["source", "Source"] or sourceNode(node, "test")
  }

  predicate isSink(Node node) {
    node = any(InvokeNode call | call.getCalleeName() = ["sink", "Sink"]).getArgument(0) or
    sinkNode(node, "test")
  }

  predicate isBarrier(Node node) {
    node =
      [DataFlow::BarrierGuard<isChecked/3>::getABarrierNode(), ModelledBarrier<kind/0>::getANode()]
  }
}

private string kind() { result = "test" }

private module FlowTest implements Make<SourceComments>::TestSig {
  string getARelevantTag() { result = ["value", "taint"] }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(Node sink | location = sink.getLocation() and element = sink.toString() and value = "" |
      if DataFlow::Global<Config>::flowTo(sink)
      then tag = "value"
      else (
        TaintTracking::Global<Config>::flowTo(sink) and tag = "taint"
      )
    )
  }
}

import Make<SourceComments>::MakeTest<FlowTest>
