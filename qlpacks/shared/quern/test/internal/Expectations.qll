/** Reads the expectations in comments such as `$ a b,c=1 MISSING: d // remark`. */

/** Holds if a comment with `text`, which lacks its delimiters, is at the given place. */
signature predicate commentSig(string path, int line, int startColumn, int endColumn, string text);

/** Gets the word at `index` after the `$` of a comment. Quotes keep spaces within a word. */
bindingset[comment]
private string word(string comment, int index) {
  result =
    comment
        .regexpCapture("(?s)\\s*\\$([\\sA-Za-z].*)", 1)
        .regexpFind("(?:\"[^\"]*\"|'[^']*'|\\S)+", index, _)
}

/** Gets a pattern for one tag, which may have a qualifier in brackets. */
private string tagPattern() { result = "[A-Za-z_][\\w-]*(?:\\[[^\\]]*\\])?" }

/** Provides the expectations in the comments that `comment` gives. */
module Expectations<commentSig/5 comment> {
  private predicate hasWord(string text, int index, string found) {
    comment(_, _, _, _, text) and found = word(text, index)
  }

  /** Holds if `found` is at `index` in the comment `text`, before any remark. */
  private predicate hasStatement(string text, int index, string found) {
    hasWord(text, index, found) and
    not exists(int start, string remark |
      hasWord(text, start, remark) and remark.matches(["//%", "#%"]) and start <= index
    )
  }

  private predicate hasMarker(string text, int index, string marker) {
    hasStatement(text, index, marker + ":") and marker = ["MISSING", "SPURIOUS"]
  }

  private predicate hasItem(string text, int index, string tags, string value) {
    exists(string item, string pattern |
      hasStatement(text, index, item) and
      pattern = "(" + tagPattern() + "(?:," + tagPattern() + ")*)(?:=|$)((?<==).+|(?<!=))" and
      tags = item.regexpCapture(pattern, 1) and
      value = item.regexpCapture(pattern, 2)
    )
  }

  /** Gets the marker that governs the item at `index`, or the empty string. */
  private string markerOf(string text, int index) {
    hasItem(text, index, _, _) and
    if exists(int before | hasMarker(text, before, _) and before < index)
    then hasMarker(text, max(int before | hasMarker(text, before, _) and before < index), result)
    else result = ""
  }

  /**
   * Holds if a comment on `line` expects `tag` with `value`, after `marker`: `MISSING` or `SPURIOUS`.
   * A value or a marker that is not written is the empty string.
   */
  predicate expects(string path, int line, string tag, string value, string marker) {
    exists(string text, int index, string tags |
      comment(path, line, _, _, text) and
      hasItem(text, index, tags, value) and
      tag = tags.regexpFind(tagPattern(), _, _) and
      marker = markerOf(text, index)
    )
  }

  /** Holds if `found`, in a comment on `line`, is neither an expectation nor a marker. */
  predicate isMalformed(string path, int line, string found) {
    exists(string text, int index |
      comment(path, line, _, _, text) and
      hasStatement(text, index, found) and
      not hasItem(text, index, _, _) and
      not hasMarker(text, index, _)
    )
  }
}
