import actions
import codeql.actions.security.Guards
import utils.test.InlineExpectationsTest

module ExposureTest implements TestSig {
  string getARelevantTag() { result = "open" }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(Run step |
      location = step.getScript().getLocation() and
      element = step.toString() and
      tag = "open" and
      value = strictconcat(string threat | isExposed(step, _, threat) | threat, "+")
    )
  }
}

import MakeTest<ExposureTest>
