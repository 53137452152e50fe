/** Reads which characters a regular expression matches. The pattern is never run, since it may be of any dialect. */

/** Gets a character that some attack needs. Two letters stand for all the others. */
string aProbe() { result = "<>\"'`&;|$()*+/\\.:@\n{%[=aA".charAt(_) }

private string escape() {
  result = "\\\\[pP]\\{\\w+\\}|\\\\x\\p{XDigit}{2}|\\\\u\\p{XDigit}{4}|\\\\."
}

/** What matches one character. */
private string atom() {
  result = "(?:" + escape() + "|\\[\\^?(?:\\[:\\w+:\\]|\\\\.|[^\\]\\\\])+\\]|[^\\\\\\[|()?*+^$])"
}

private string opening() { result = "\\((?:\\?(?:P?<\\w+>|[a-zA-Z]*:))?" }

bindingset[pattern]
private string tokenOf(string pattern, int index) {
  result =
    pattern
        .regexpFind("(?s)\\(\\?[a-zA-Z]+\\)|\\(\\?<?[=!](?:\\\\.|[^()\\\\]|\\([^()]*\\))*\\)|" +
            opening() + "|\\{\\d+(?:,\\d*)?\\}|" + atom() + "|.", index, _)
}

bindingset[text]
private string characterOf(string text) {
  text.length() = 1 and result = text
  or
  result = text.regexpCapture("(?s)\\\\([^a-zA-Z0-9])", 1)
  or
  text = ["\\n", "\\R"] and result = "\n"
  or
  text = "\\r" and result = "\r"
  or
  text = "\\t" and result = "\t"
  or
  text = "\\0" and result = 0.toUnicode()
  or
  exists(string digits | digits = text.regexpCapture("\\\\[xu](\\p{XDigit}+)", 1).toLowerCase() |
    result =
      sum(int index |
      |
        "0123456789abcdef"
            .indexOf(digits.charAt(index))
            .bitShiftLeft(4 * (digits.length() - 1 - index))
      ).toUnicode()
  )
}

/** Holds if `item`, which is no list in brackets, matches `probe`. */
bindingset[item]
private predicate itemMatches(string item, string probe) {
  probe = aProbe() and
  (
    probe = characterOf(item)
    or
    item.regexpMatch("\\\\w|\\\\p\\{(L\\w*|Al\\w+|IsAl\\w+|Upper)\\}|\\[:(al\\w+|word|lower|upper):\\]") and
    probe = ["a", "A"]
    or
    item.regexpMatch("\\\\[sv]|\\\\p\\{(C\\w*|Space)\\}|\\[:(space|cntrl):\\]") and probe = "\n"
    or
    item.regexpMatch("\\\\S|\\\\p\\{(Print|Graph)\\}|\\[:(print|graph):\\]") and probe != "\n"
    or
    item.regexpMatch("\\\\p\\{(P\\w?|S\\w?|Punct)\\}|\\[:punct:\\]") and
    not probe = ["a", "A", "\n"]
    or
    item.regexpMatch("\\\\W|\\\\P\\{(L|Al)\\w*\\}") and not probe = ["a", "A"]
    or
    item.regexpMatch("\\\\D|\\\\p\\{ASCII\\}|\\[:ascii:\\]")
    or
    exists(string range | range = "(?s)(" + escape() + "|.)-(" + escape() + "|.)" |
      characterOf(item.regexpCapture(range, 1)) <= probe and
      probe <= characterOf(item.regexpCapture(range, 2))
    )
  )
}

bindingset[list]
private predicate lists(string list, string probe) {
  exists(string one | one = "(?:" + escape() + "|.)" |
    itemMatches(list.regexpFind("(?s)\\[:\\w+:\\]|" + one + "(?:-" + one + ")?", _, _), probe)
  )
}

bindingset[token]
private predicate atomMatches(string token, string probe) {
  token = "." and probe = aProbe() and probe != "\n"
  or
  token != "." and itemMatches(token, probe)
  or
  lists(token.regexpCapture("(?s)\\[(?!\\^)(.+)\\]", 1), probe)
  or
  exists(string list | list = token.regexpCapture("(?s)\\[\\^(.+)\\]", 1) |
    probe = aProbe() and not lists(list, probe)
  )
}

/** Holds if `pattern` is one that some test or replacement has. */
signature predicate patternSig(string pattern);

/** Provides what some patterns match. */
module Reading<patternSig/1 isPattern> {
  /** Flags and what looks around are left out, since they only match less. */
  private string token(string pattern, int index) {
    isPattern(pattern) and
    result =
      rank[index + 1](string text, int position |
        text = tokenOf(pattern, position) and
        not text.regexpMatch("(?s)\\(\\?([a-zA-Z]+\\)|<?[=!].*)")
      |
        text order by position
      )
  }

  private predicate isAtom(string text) {
    text = token(_, _) and text.regexpMatch("(?s)(?!\\\\[AZzbB]|\\{\\d)" + atom())
  }

  private predicate matches(string text, string probe) { isAtom(text) and atomMatches(text, probe) }

  private int depthAt(string pattern, int index) {
    isPattern(pattern) and index = 0 and result = 0
    or
    exists(string last, int before |
      before = depthAt(pattern, index - 1) and last = token(pattern, index - 1)
    |
      if last.matches("(%")
      then result = before + 1
      else if last = ")" then result = before - 1 else result = before
    )
  }

  private predicate isBar(string pattern, int index) {
    token(pattern, index) = "|" and depthAt(pattern, index) = 0
  }

  /** Holds if each alternative of `pattern` starts with `^`. */
  predicate isTiedToStart(string pattern) {
    isPattern(pattern) and
    forall(int index | index = 0 or isBar(pattern, index - 1) |
      token(pattern, index) = ["^", "\\A"]
    )
  }

  /** Holds if each alternative of `pattern` ends with `$`. */
  predicate isTiedToEnd(string pattern) {
    isPattern(pattern) and
    forall(int index |
      exists(token(pattern, index)) and
      (isBar(pattern, index + 1) or not exists(token(pattern, index + 1)))
    |
      token(pattern, index) = ["$", "\\Z", "\\z"]
    )
  }

  /** Holds if whoever writes a match of `pattern` is free to put `probe` in. The dot in `\w+\.png` is not their choice. */
  predicate admits(string pattern, string probe) {
    exists(int index, string text | text = token(pattern, index) and matches(text, probe) |
      text = "."
      or
      not exists(characterOf(text))
      or
      token(pattern, index + 1) = ["*", "+"]
      or
      depthAt(pattern, index) > 0 and
      token(pattern, index - 1).regexpMatch("\\||\\(.*") and
      token(pattern, index + 1) = ["|", ")"]
    )
  }

  /** Holds if `..` is no whole match of `pattern`. */
  predicate rejectsParent(string pattern) {
    exists(int index, string text | text = token(pattern, index) and isAtom(text) |
      not matches(text, ".") and
      depthAt(pattern, index) = 0 and
      not token(pattern, index + 1).regexpMatch("[*?]|\\{0.*") and
      not isBar(pattern, _)
    )
    or
    isPattern(pattern) and pattern.regexpMatch("(?s).*\\(\\?![^)]*\\\\\\..*")
  }

  private string anAlternativeOf(string pattern) {
    result =
      strictconcat(int index, string text |
        text = token(pattern, index) and not text.regexpMatch("\\(.*|\\)")
      |
        text order by index
      ).regexpFind("(?s)(?:" + atom() + "|[^|])+", _, _)
  }

  /** Holds if `pattern` matches `probe` wherever that is, as `[<>]`, `<|>` and `\r?\n` do. `..` counts as a probe. */
  predicate findsEach(string pattern, string probe) {
    exists(string alternative | alternative = anAlternativeOf(pattern) |
      matches(alternative
            .regexpCapture("(?s)(?:" + atom() + "\\?)?(" + atom() + ")(?:[+*]|\\{1,\\})?", 1), probe)
      or
      alternative.regexpMatch("(\\\\\\.|\\[\\.\\])((\\\\\\.|\\[\\.\\])\\+?|\\{2,?\\})") and
      probe = ".."
    )
  }
}
