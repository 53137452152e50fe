import cpp
import codeql.Locations
import quern.test.InlineExpectations
import quern.test.SourceComments
import semmle.code.cpp.dataflow.new.DataFlow
import semmle.code.cpp.security.Injections

module CheckTest implements Make<SourceComments>::TestSig {
  string getARelevantTag() { result = "alert" }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(DataFlow::Node sink | location = sink.getLocation() and element = sink.toString() |
      SqlText::Flow::flowTo(sink) and value = "sql"
      or
      PathText::Flow::flowTo(sink) and value = "path"
      or
      CommandText::Flow::flowTo(sink) and value = "command"
    ) and
    tag = "alert"
  }
}

import Make<SourceComments>::MakeTest<CheckTest>
