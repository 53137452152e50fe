import actions
import codeql.actions.security.Injection
import utils.test.InlineExpectationsTest

module InjectionTest implements TestSig {
  string getARelevantTag() { result = ["code", "envvar", "envpath", "argument"] }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(InjectionFlow::PathNode sink | injects(_, sink, tag) and tag = getARelevantTag() |
      location = sink.getLocation() and element = sink.toString() and value = ""
    )
  }
}

import MakeTest<InjectionTest>
