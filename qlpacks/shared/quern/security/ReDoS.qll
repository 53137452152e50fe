/** Provides the regular expressions that take exponential time and are in use. */

private import internal.Prelude
private import quern.regex.Backtracking
import quern.regex.RegexTree

/** Gets a loop that can take exponential time, in a literal that is used as a regular expression. */
RegExpRepetition anExponentialLoop() {
  backtracksExponentially(result) and
  exists(ConstantInstruction literal | literal.getAst() = result.getLiteral() |
    literal.getKind() = "regex" or literal = originOf(aSink("regex-use"))
  )
}
