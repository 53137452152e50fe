/** Tells the library of inline expectations where the comments of workflows are. */

private import actions as Actions
private import quern.test.InlineExpectations

private predicate isAt(
  @location_default location, string path, int line, int startColumn, int endColumn
) {
  exists(@file file |
    locations_default(location, file, line, startColumn, _, endColumn) and files(file, path)
  )
}

/**
 * Holds if a line of a `|` block ends in `# $ ...` or `// $ ...`. To YAML that is part of the text,
 * and to the script in the block it is a comment.
 */
private predicate hasScriptComment(string path, int line, string text) {
  exists(@yaml_scalar_node block, string script, @location_default location, int header, int index |
    yaml_scalars(block, "|".codePointAt(0), script) and
    yaml_locations(block, location) and
    isAt(location, path, header, _, _) and
    text = script.splitAt("\n", index).regexpCapture("(?:.*?\\s)??(?:#|//)(\\s*\\$\\s.*)", 1) and
    line = header + 1 + index
  )
}

/** The comments of YAML, and of the scripts in it. */
module Comments implements InputSig {
  class Location = Actions::Location;

  predicate hasComment(string path, int line, int startColumn, int endColumn, string text) {
    exists(@location_default location |
      yaml_comments(_, text, location) and isAt(location, path, line, startColumn, endColumn)
    )
    or
    // A block's text lacks its indentation, so the columns are not known.
    hasScriptComment(path, line, text) and startColumn = 1 and endColumn = 1
  }

  string getSourceRoot() { sourceLocationPrefix(result) }
}
