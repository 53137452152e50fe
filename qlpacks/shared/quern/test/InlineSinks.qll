/** Tests the models of libraries: a comment names the kind of each sink that untrusted data reaches on its line. */

private import codeql.Locations
private import quern.security.internal.Prelude
private import quern.test.InlineExpectations
private import SourceComments

private module Config implements DataFlow::ConfigSig {
  predicate isSource(Node node) { node instanceof ActiveThreatModelSource }

  predicate isSink(Node node) { node = aSink(_) }

  predicate allowImplicitRead(Node node, DataFlow::ContentSet content) {
    node = aSink("nosql-injection") and content = DataFlow::ContentSet::anyProperty()
  }
}

private module SinkTest implements Make<SourceComments>::TestSig {
  string getARelevantTag() { result = "sink" }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(Node sink | sink = aSink(value) and TaintTracking::Global<Config>::flowTo(sink) |
      location = sink.getLocation() and element = sink.toString() and tag = "sink"
    )
  }
}

import Make<SourceComments>::MakeTest<SinkTest>
