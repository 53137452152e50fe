/** Provides what the regular expressions in tests and replacements say about a text. */

private import quern.ir.Values
private import internal.guards.Lists
private import internal.guards.Loops
private import internal.guards.Places
private import internal.text.Classes
private import Constants
private import Nodes
private import Semantics

bindingset[maker]
private string writtenAs(Origin maker) {
  maker.(ConstantInstruction).getKind() = "regex" and
  result = maker.(ConstantInstruction).getValue().regexpCapture("(?s)/(.*)/\\w*", 1)
  or
  result = aStringOf(maker.(ConstantInstruction))
  or
  result = joinedText(maker)
}

/** Gets the text of the operands of `whole` up to `index`, where it joins only literals, as `"^[a-z]" + REST + "$"` does. */
private string joinedUpTo(OperatorInstruction whole, int index) {
  whole.getName() = ["+", "concat"] and index = -1 and result = ""
  or
  exists(Origin piece, string text | piece = pieceOf(whole, index) |
    (text = aStringOf(piece.(ConstantInstruction)) or text = joinedText(piece)) and
    result = joinedUpTo(whole, index - 1) + text and
    result.length() < 1000
  )
}

private Origin pieceOf(OperatorInstruction whole, int index) {
  whole.getName() = ["+", "concat"] and
  exists(Instruction operand | operand = whole.getOperand(index) |
    result = unique( | | makerOf(operand))
  )
}

private string joinedText(OperatorInstruction whole) {
  exists(int last | result = joinedUpTo(whole, last) and not exists(whole.getOperand(last + 1)))
}

/** Gets the text of the pattern that `value` is, whether that is a literal, a string, or compiled from one. */
bindingset[value]
string patternOf(Node value) {
  exists(Origin maker | maker = aGivenMakerOf(value) |
    result = writtenAs(maker)
    or
    hasTrait(maker, "compiles-pattern") and
    exists(InvokeNode call, Node text | call = maker and result = writtenAs(makerOf(text)) |
      if exists(call.getArgument(0)) then text = call.getArgument(0) else text = call.getReceiver()
    )
  )
}

/** INTERNAL: Do not use. Gets what `call` replaces wherever it is in a text. */
Node replacedBy(InvokeNode call) {
  result = soughtBy(call) and
  // A count, as in `text.replace("'", "''", 1)`.
  not exists(int index, ConstantInstruction limit | limit = call.getArgument(index) and index >= 2 |
    limit.getKind() = "number" and limit.getValue() != "0"
  )
}

private Node soughtBy(InvokeNode call) {
  hasTrait(call, "replaces-all-in-first") and result = call.getArgument(1)
  or
  hasTrait(call, "replaces-matches") and result = call.getReceiver()
  or
  result = call.getArgument(0) and
  (
    hasTrait(call, "replaces-all")
    or
    hasTrait(call, "replaces-first") and
    exists(Origin maker | maker = makerOf(result) |
      maker.(ConstantInstruction).getValue().regexpMatch("(?s)/.*/\\w*g\\w*") or
      exists(Node flags |
        flags = maker.(InvokeNode).getArgument(1) and not aStringOf(flags).regexpMatch("[^g]*")
      )
    )
  )
  or
  // As in `text.split("<").join("&lt;")`.
  hasTrait(call, "joins-elements") and
  splits(originOf([call.getReceiver(), call.getAnArgument()]), _, result)
}

/** Holds if `call` replaces every match of `pattern` in a text. */
predicate replacesAll(InvokeNode call, string pattern) { pattern = patternOf(replacedBy(call)) }

private predicate looksFor(InvokeNode call, Node pattern, Node text) {
  hasTrait(call, "receiver-matches-argument") and
  pattern = call.getReceiver() and
  text = call.getArgument(0)
  or
  hasTrait(call, "argument-matches-receiver") and
  pattern = call.getArgument(0) and
  text = call.getReceiver()
  or
  hasTrait(call, "second-matches-first") and
  pattern = call.getArgument(1) and
  text = call.getArgument(0)
  or
  hasTrait(call, "first-matches-second") and
  pattern = call.getArgument(0) and
  text = call.getArgument(1)
  or
  // As in `pattern.matcher(text).matches()`.
  hasTrait(call, "runs-matcher") and
  exists(InvokeNode matcher | matcher = originOf(call.getReceiver()) |
    pattern = matcher.getReceiver() and text = matcher.getArgument(0)
  )
}

bindingset[pattern]
private predicate isOneClass(string pattern) {
  pattern.regexpMatch("\\\\[wd]|\\[[^^\\]][^\\]]*\\]")
}

/** Holds if the anchors of the pattern that `call` looks for match at each line. */
private predicate isByLine(InvokeNode call) {
  not hasTrait(call, "matches-whole") and
  exists(Node given, Origin maker | looksFor(call, given, _) and maker = aGivenMakerOf(given) |
    maker.(ConstantInstruction).getValue().regexpMatch("(?s)/.*/[a-z]*m[a-z]*") and
    maker.(ConstantInstruction).getKind() = "regex"
    or
    patternOf(given).regexpMatch("(?s)\\(\\?[a-z]*m.*")
    or
    [call, maker.(InvokeNode)].getAnArgument().(LoadInstruction).getName() =
      ["M", "MULTILINE", "Multiline"]
  )
}

/** Holds if `call` looks for `pattern` in `text`. Anchors stand for what the function itself requires. */
predicate isPatternTest(InvokeNode call, string pattern, Node text) {
  exists(Node given, string written, string grouped |
    looksFor(call, given, text) and
    written = patternOf(given) and
    if written.matches("%|%") then grouped = "(?:" + written + ")" else grouped = written
  |
    if hasTrait(call, "matches-whole") or isCharacter(text) and isOneClass(written)
    then pattern = "^" + grouped + "$"
    else
      if hasTrait(call, "matches-start") and not written.matches("^%")
      then pattern = "^" + grouped
      else pattern = written
  )
}

private predicate isUsed(string pattern) {
  isPatternTest(_, pattern, _) or replacesAll(_, pattern) or pattern = soughtAnywhere(_)
}

/** Gets `[<>]` for `^.*[<>].*$`. */
private string soughtAnywhere(string pattern) {
  isPatternTest(_, pattern, _) and
  result = pattern.regexpCapture("(?s)\\^?(?:\\(\\?s\\))?\\.\\*(.+?)(?:\\.\\*\\$?)?", 1)
}

/** INTERNAL: Do not use. What the patterns of the program match. */
module UsedPatterns = Reading<isUsed/1>;

private predicate rulesOut(string pattern, boolean outcome, string probe) {
  outcome = true and
  UsedPatterns::isTiedToStart(pattern) and
  UsedPatterns::isTiedToEnd(pattern) and
  (
    probe = aProbe() and not UsedPatterns::admits(pattern, probe)
    or
    probe = ".." and UsedPatterns::rejectsParent(pattern) and not UsedPatterns::admits(pattern, "/")
  )
  or
  outcome = false and
  UsedPatterns::findsEach([pattern, soughtAnywhere(pattern)], probe) and
  isUsed(pattern)
}

/** INTERNAL: Do not use. Holds if a pattern shows that `text` is without `probe` once `test` has had `outcome`. */
predicate patternRulesOut(Node test, Node text, boolean outcome, string probe) {
  rulesOut(any(string pattern | isPatternTest(test, pattern, text)), outcome, probe) and
  forall(string pattern | isPatternTest(test, pattern, text) | rulesOut(pattern, outcome, probe)) and
  not (outcome = true and isByLine(test))
}

/** Holds if `text` has none of the characters that attacks need, once `test` has had `outcome`. */
predicate restrictsCharacters(Node test, Node text, boolean outcome) {
  patternRulesOut(test, text, outcome, "<") and
  forall(string probe | probe = aProbe() and not probe = ["a", "A", "@", "+", "="] |
    patternRulesOut(test, text, outcome, probe)
  )
}

/** Holds if `call` gives a match that has only digits, and marks such as those of a date. */
predicate findsOnlyDigits(InvokeNode call) {
  forex(string pattern | isPatternTest(call, pattern, _) |
    pattern.regexpMatch("(?:\\\\d|\\[0-9\\]|[-:,_\\d()?*+{}|^$])+")
  )
}
