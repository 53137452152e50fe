/** Compares results with the expectations in comments. */

private import Expectations

/** The results of a test, and the rules by which expectations match them. */
signature module ResultsSig {
  /** Holds if `element`, at the given place, has `tag` and `value`. A `required` result needs a comment. */
  predicate hasResult(
    string path, int startLine, int startColumn, int endLine, int endColumn, string element,
    string tag, string value, boolean required
  );

  /** Holds if an expectation with `tag` must have a result. */
  bindingset[tag]
  predicate isChecked(string tag);

  /** Holds if an expectation's tag and value describe those of a result. */
  bindingset[expectedTag, expectedValue, tag, value]
  predicate describes(string expectedTag, string expectedValue, string tag, string value);
}

bindingset[tag, value]
private string spell(string tag, string value) {
  if value = "" then result = tag else result = tag + "=" + value
}

/** Provides the ways in which `Results` differ from what the comments expect. */
module Comparison<commentSig/5 comment, ResultsSig Results> {
  private import Expectations<comment/5>

  /** Gets a line whose comment speaks of a result: its first, and its last unless another starts there. */
  private int commentLine(string path, int startLine, int endLine) {
    Results::hasResult(path, startLine, _, endLine, _, _, _, _, _) and
    (
      result = startLine
      or
      result = endLine and not Results::hasResult(path, endLine, _, _, _, _, _, _, true)
    )
  }

  /** Holds if the expectation on `line` describes the results on the given lines with `tag` and `value`. */
  private predicate meets(
    string path, int line, string expectedTag, string expectedValue, int startLine, int endLine,
    string tag, string value
  ) {
    Results::hasResult(path, startLine, _, endLine, _, _, tag, value, _) and
    line = commentLine(path, startLine, endLine) and
    expects(path, line, expectedTag, expectedValue, _) and
    Results::describes(expectedTag, expectedValue, tag, value)
  }

  private string faultOfComment(string path, int line) {
    exists(string found | isMalformed(path, line, found) |
      result = "Invalid expectation syntax: " + found
    )
    or
    exists(string tag, string value, string marker | expects(path, line, tag, value, marker) |
      if meets(path, line, tag, value, _, _, _, _)
      then marker = "MISSING" and result = "Fixed missing result: " + spell(tag, value)
      else (
        Results::isChecked(tag) and
        (
          marker = "" and result = "Missing result: " + spell(tag, value)
          or
          marker = "SPURIOUS" and result = "Fixed spurious result: " + spell(tag, value)
        )
      )
    )
  }

  private predicate fails(
    string path, int startLine, int startColumn, int endLine, int endColumn, string label,
    string message
  ) {
    exists(string tag, string value |
      Results::hasResult(path, startLine, startColumn, endLine, endColumn, label, tag, value, true) and
      not meets(path, _, _, _, startLine, endLine, tag, value) and
      message = "Unexpected result: " + spell(tag, value)
    )
    or
    exists(string text |
      comment(path, startLine, startColumn, endColumn, text) and
      endLine = startLine and
      label = text.trim() and
      message = faultOfComment(path, startLine)
    )
  }

  private newtype TFailure =
    MkFailure(string path, int startLine, int startColumn, int endLine, int endColumn, string label) {
      fails(path, startLine, startColumn, endLine, endColumn, label, _)
    }

  /** A result or a comment that fails the test. */
  class Failure extends TFailure {
    /** Gets the text of the result's element, or of the comment. */
    string toString() { this = MkFailure(_, _, _, _, _, result) }

    /** Holds if this failure is at the given place. */
    predicate hasLocationInfo(
      string path, int startLine, int startColumn, int endLine, int endColumn
    ) {
      this = MkFailure(path, startLine, startColumn, endLine, endColumn, _)
    }

    /** Gets a description of what is wrong. */
    string getAMessage() {
      exists(string path, int startLine, int startColumn, int endLine, int endColumn, string label |
        this = MkFailure(path, startLine, startColumn, endLine, endColumn, label) and
        fails(path, startLine, startColumn, endLine, endColumn, label, result)
      )
    }
  }
}
