import cpp
import quern.test.InlineExpectations
import quern.test.SourceComments
import semmle.code.cpp.rangeanalysis.SimpleRangeAnalysis

module RangeTest implements Make<SourceComments>::TestSig {
  string getARelevantTag() { result = ["range", "overflow", "underflow"] }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(Expr shown | shown = any(Call call | call.getTarget().hasName("show")).getArgument(0) |
      location = shown.getLocation() and
      element = shown.toString() and
      (
        tag = "range" and
        value = exactLowerBound(shown).toString() + ".." + exactUpperBound(shown).toString()
        or
        value = "" and
        (
          tag = "overflow" and exprMightOverflowPositively(shown)
          or
          tag = "underflow" and exprMightOverflowNegatively(shown)
        )
      )
    )
  }
}

import Make<SourceComments>::MakeTest<RangeTest>
