/**
 * Provides a post-processor for `.qlref` tests that checks a query's alerts against the comments
 * `$ Alert`, `$ Source`, `$ Sink` and `$ RelatedLocation`, and adds `testFailures` if they differ.
 */

private import InlineExpectations
private import internal.Comparison
private import internal.Expectations

/** Holds if the tested query has `text` in the given cell. An entity is two cells: its place and its label. */
external private predicate queryResults(string relation, int row, int column, string text);

/** Holds if the tested query has a result set called `relation`. */
external private predicate queryRelations(string relation);

/** Holds if the tested query has the metadata `@key value`. */
external private predicate queryMetadata(string key, string value);

private string cell(int row, int column) { queryResults("#select", row, column, result) }

private predicate hasPaths() { queryMetadata("kind", "path-problem") }

/** Gets the tag for the entity whose place is in `column`. */
private string tagOf(int column) {
  column = 0 and result = "Alert"
  or
  hasPaths() and
  (
    column = 2 and result = "Source"
    or
    column = 4 and result = "Sink"
  )
  or
  exists(cell(_, column)) and
  result = "RelatedLocation" and
  if hasPaths() then column > 6 else column > 2
}

/** Holds if `written` means `tag` for the tested query: `Alert[id]` is for the query with that id alone. */
bindingset[written, tag]
private predicate means(string written, string tag) {
  written = tag
  or
  exists(string id | queryMetadata("id", id) and written = tag + "[" + id + "]")
}

/** Provides the query predicates of the post-processor for one language. */
module InlineAlerts<InputSig Input> {
  private predicate hasPlace(
    int row, int column, string path, int startLine, int startColumn, int endLine, int endColumn
  ) {
    exists(string place, string pattern |
      exists(tagOf(column)) and
      place = cell(row, column) and
      pattern = "(.*):(\\d+):(\\d+):(\\d+):(\\d+)" and
      path = Input::getSourceRoot() + "/" + place.regexpCapture(pattern, 1) and
      startLine = place.regexpCapture(pattern, 2).toInt() and
      startColumn = place.regexpCapture(pattern, 3).toInt() and
      endLine = place.regexpCapture(pattern, 4).toInt() and
      endColumn = place.regexpCapture(pattern, 5).toInt()
    )
  }

  /** Gets a name that `$ Source=name` gives to the source of a row. */
  private string sourceName(int row) {
    exists(string path, int line, string written |
      hasPaths() and
      hasPlace(row, 2, path, line, _, _, _) and
      Expectations<Input::hasComment/5>::expects(path, line, written, result, _) and
      means(written, "Source") and
      result != ""
    )
  }

  /** Holds if the entity in `column` needs a comment. A source or a sink on its alert's line does not. */
  private predicate isRequired(int row, int column) {
    exists(string path, int line | hasPlace(row, column, path, line, _, _, _) |
      column = 0
      or
      tagOf(column) = ["Source", "Sink"] and not hasPlace(row, 0, path, line, _, _, _)
    )
  }

  private module Results implements ResultsSig {
    predicate hasResult(
      string path, int startLine, int startColumn, int endLine, int endColumn, string element,
      string tag, string value, boolean required
    ) {
      exists(int row, int column |
        hasPlace(row, column, path, startLine, startColumn, endLine, endColumn) and
        element = cell(row, column + 1) and
        tag = tagOf(column) and
        (if exists(sourceName(row)) then value = sourceName(row) else value = "") and
        if isRequired(row, column) then required = true else required = false
      )
    }

    bindingset[tag]
    predicate isChecked(string tag) {
      means(tag, ["Alert", "RelatedLocation"])
      or
      hasPaths() and means(tag, ["Source", "Sink"])
    }

    bindingset[expectedTag, expectedValue, tag, value]
    predicate describes(string expectedTag, string expectedValue, string tag, string value) {
      means(expectedTag, tag) and expectedValue = ["", value]
    }
  }

  private class Failure = Comparison<Input::hasComment/5, Results>::Failure;

  private newtype TRow = MkRow(Failure failure, string message) { message = failure.getAMessage() }

  /** Holds if `failure` and `message` make up the given row of `testFailures`. */
  private predicate failureRow(int row, Failure failure, string message) {
    MkRow(failure, message) =
      rank[row + 1](
        Failure other, string text, string path, int startLine, int startColumn, int endLine,
        int endColumn
      |
        text = other.getAMessage() and
        other.hasLocationInfo(path, startLine, startColumn, endLine, endColumn)
      |
        MkRow(other, text)
        order by
          path, startLine, startColumn, endLine, endColumn, other.toString(), text
      )
  }

  private string placeOf(Failure failure) {
    exists(string path, int startLine, int startColumn, int endLine, int endColumn |
      failure.hasLocationInfo(path, startLine, startColumn, endLine, endColumn) and
      result =
        path.suffix(Input::getSourceRoot().length() + 1) + ":" + startLine + ":" + startColumn + ":"
          + endLine + ":" + endColumn
    )
  }

  /** Holds if the test's output has `text` in the given cell. */
  query predicate results(string relation, int row, int column, string text) {
    queryResults(relation, row, column, text)
    or
    relation = "testFailures" and
    exists(Failure failure, string message | failureRow(row, failure, message) |
      column = 0 and text = placeOf(failure)
      or
      column = 1 and text = failure.toString()
      or
      column = 2 and text = message
    )
  }

  /** Holds if the test's output has a result set called `relation`, even an empty one. */
  query predicate resultRelations(string relation) { queryRelations(relation) }
}
