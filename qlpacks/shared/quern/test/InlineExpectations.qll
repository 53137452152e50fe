/**
 * Provides tests whose expected results are comments in the tested code, such as `# $ tag=value`.
 * A language instantiates `Make`; a test implements `TestSig` and imports `MakeTest` of it.
 */

private import internal.Comparison

/** What inline expectations need to know of a language. */
signature module InputSig {
  /** A place in a source file. */
  class Location {
    /** Holds if this location is the given stretch of the file at the absolute `path`. */
    predicate hasLocationInfo(
      string path, int startLine, int startColumn, int endLine, int endColumn
    );
  }

  /** Holds if a comment with `text`, which lacks its delimiters, is at the given place. */
  predicate hasComment(string path, int line, int startColumn, int endColumn, string text);

  /** Gets the absolute path of the folder that was extracted. */
  string getSourceRoot();
}

/** Provides inline expectations for one language. */
module Make<InputSig Input> {
  private class Location = Input::Location;

  /** A test: the tags that it is about, and the results that it finds. */
  signature module TestSig {
    /** Gets a tag that this test checks. Expectations with other tags are left to other tests. */
    string getARelevantTag();

    /** Holds if `element`, at `location`, has `tag` and `value`, which is empty for a bare tag. */
    predicate hasActualResult(Location location, string element, string tag, string value);

    /** Holds for a result that a comment may expect, but need not. */
    default predicate hasOptionalResult(Location location, string element, string tag, string value) {
      none()
    }

    /** Holds if `expectedTag`, in a comment, stands for `actualTag`. */
    bindingset[expectedTag, actualTag]
    default predicate tagMatches(string expectedTag, string actualTag) { expectedTag = actualTag }

    /** Holds if `expectedValue`, in a comment, stands for `actualValue`. */
    bindingset[expectedValue, actualValue]
    default predicate valueMatches(string expectedValue, string actualValue) {
      expectedValue = actualValue
    }

    /** Holds if an expectation with `expectedTag` needs no result. */
    bindingset[expectedTag]
    default predicate tagIsOptional(string expectedTag) { none() }
  }

  /** Provides the query predicate `testFailures`, which is empty if `Test` finds what the comments expect. */
  module MakeTest<TestSig Test> {
    private module Results implements ResultsSig {
      predicate hasResult(
        string path, int startLine, int startColumn, int endLine, int endColumn, string element,
        string tag, string value, boolean required
      ) {
        exists(Location location |
          location.hasLocationInfo(path, startLine, startColumn, endLine, endColumn)
        |
          Test::hasActualResult(location, element, tag, value) and required = true
          or
          Test::hasOptionalResult(location, element, tag, value) and required = false
        )
      }

      bindingset[tag]
      predicate isChecked(string tag) {
        Test::tagMatches(tag, Test::getARelevantTag()) and not Test::tagIsOptional(tag)
      }

      bindingset[expectedTag, expectedValue, tag, value]
      predicate describes(string expectedTag, string expectedValue, string tag, string value) {
        Test::tagMatches(expectedTag, tag) and Test::valueMatches(expectedValue, value)
      }
    }

    /** Holds if `failure`, a result or a comment, is wrong in the way that `message` says. */
    query predicate testFailures(
      Comparison<Input::hasComment/5, Results>::Failure failure, string message
    ) {
      message = failure.getAMessage()
    }
  }

  /** The test that checks the tags and the results of two others. It matches tags and values exactly. */
  module MergeTests<TestSig First, TestSig Second> implements TestSig {
    string getARelevantTag() { result = [First::getARelevantTag(), Second::getARelevantTag()] }

    predicate hasActualResult(Location location, string element, string tag, string value) {
      First::hasActualResult(location, element, tag, value) or
      Second::hasActualResult(location, element, tag, value)
    }

    predicate hasOptionalResult(Location location, string element, string tag, string value) {
      First::hasOptionalResult(location, element, tag, value) or
      Second::hasOptionalResult(location, element, tag, value)
    }

    bindingset[expectedTag]
    predicate tagIsOptional(string expectedTag) {
      First::tagIsOptional(expectedTag) or Second::tagIsOptional(expectedTag)
    }
  }
}
