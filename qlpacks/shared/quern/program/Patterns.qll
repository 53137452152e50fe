/** Provides what the regular expressions in tests and replacements say about a text. */

private import quern.ir.Values
private import Nodes
private import Semantics

/** Gets the text of the pattern that `value` is, whether that is a literal, a string, or compiled from one. */
bindingset[value]
string patternOf(Node value) {
  exists(Origin origin | origin = originOf(value) |
    origin.(ConstantInstruction).getKind() = "regex" and
    result = origin.(ConstantInstruction).getValue().regexpCapture("(?s)/(.*)/\\w*", 1)
    or
    origin.(ConstantInstruction).getKind() = "string" and
    result = origin.(ConstantInstruction).getValue()
    or
    exists(Instruction stored | semantics().sharesField(stored, origin) |
      result =
        aStringOf([
            stored,
            any(InvokeNode call | call = originOf(stored) and hasTrait(call, "compiles-pattern"))
                .getArgument(0)
          ].(Instruction))
    )
    or
    hasTrait(origin, "compiles-pattern") and result = aStringOf(origin.(InvokeNode).getArgument(0))
  )
}

/** Holds if `call` replaces every match of `pattern` in a text. */
predicate replacesAll(InvokeNode call, string pattern) {
  hasTrait(call, "replaces-all-in-first") and pattern = patternOf(call.getArgument(1))
  or
  hasTrait(call, "replaces-matches") and pattern = patternOf(call.getReceiver())
  or
  exists(Node first | first = call.getArgument(0) and pattern = patternOf(first) |
    hasTrait(call, "replaces-all")
    or
    hasTrait(call, "replaces-first") and
    (
      aConstantOf(first).regexpMatch("(?s)/.*/\\w*g\\w*") or
      exists(Node flags |
        flags = originOf(first).(InvokeNode).getArgument(1) and
        not aStringOf(flags).regexpMatch("[^g]*")
      )
    )
  )
}

/** Holds if `call` looks for `pattern` in `text`. Anchors stand for what the function itself requires. */
predicate isPatternTest(InvokeNode call, string pattern, Node text) {
  exists(Node given, string written | written = patternOf(given) |
    (
      hasTrait(call, "receiver-matches-argument") and
      given = call.getReceiver() and
      text = call.getArgument(0)
      or
      hasTrait(call, "argument-matches-receiver") and
      given = call.getArgument(0) and
      text = call.getReceiver()
      or
      hasTrait(call, "second-matches-first") and
      given = call.getArgument(1) and
      text = call.getArgument(0)
      or
      hasTrait(call, "first-matches-second") and
      given = call.getArgument(0) and
      text = call.getArgument(1)
    ) and
    if hasTrait(call, "matches-whole")
    then pattern = "^" + written + "$"
    else if hasTrait(call, "matches-start") then pattern = "^" + written else pattern = written
  )
}

/** Holds if `text` has only characters that a pattern lists, or none of those that attacks need, once `test` has had `outcome`. */
predicate restrictsCharacters(Node test, Node text, boolean outcome) {
  exists(string pattern | isPatternTest(test, pattern, text) |
    pattern.regexpMatch("(\\^|\\\\A)(?:[^.\\\\\\[]|\\\\[^SWD]|\\[[^^][^\\]]*\\])*(\\$|\\\\[Zz])") and
    outcome = true
    or
    pattern.regexpMatch("\\[\\^[^\\]]*\\]\\+?|\\\\W|\\[[^\\]]*[<;][^\\]]*\\]") and outcome = false
  )
}

/** Holds if `call` gives a match that has only digits, and marks such as those of a date. */
predicate findsOnlyDigits(InvokeNode call) {
  forex(string pattern | isPatternTest(call, pattern, _) |
    pattern.regexpMatch("(?:\\\\d|\\[0-9\\]|[-:,_\\d()?*+{}|^$])+")
  )
}
