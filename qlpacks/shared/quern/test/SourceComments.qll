/** Tells the library of inline expectations where the comments of a language of the IR are. */

private import quern.syntax.AstNode as Syntax
private import InlineExpectations

/** The comments of the source files. */
module SourceComments implements InputSig {
  class Location = Syntax::Location;

  predicate hasComment(string path, int line, int startColumn, int endColumn, string text) {
    exists(Syntax::Comment comment |
      text = comment.getText() and
      comment.getLocation().hasLocationInfo(path, line, startColumn, _, endColumn)
    )
  }

  string getSourceRoot() { sourceLocationPrefix(result) }
}
