/** Provides what is known of the text before a part of a string that is being built. */

private import Constants
private import quern.ir.Values
private import Nodes
private import Semantics

/** Holds if `part` comes at `index` in the text `whole`. */
private predicate joins(Instruction whole, int index, Instruction part) {
  whole.(OperatorInstruction).getName() = ["+", "concat"] and
  exists(whole.getOperand(1)) and
  part = whole.getOperand(index)
  or
  exists(CallInstruction call | call = whole |
    hasTrait(call, "joins-elements") and
    exists(Origin list |
      list = originOf([call.getReceiver(), call.getArgument(0)]) and
      list instanceof @ir_allocate and
      part = list.getOperand(index)
    )
    or
    hasTrait(call, "joins-arguments") and
    (part = call.getArgument(index - 1) or index = 0 and part = call.getReceiver())
  )
}

/** Holds if `part` is put into `template`, which gives `whole`. */
private predicate formats(Instruction whole, Instruction template, Instruction part) {
  whole.(OperatorInstruction).getName() = "%" and
  template = whole.getOperand(0) and
  part = whole.getOperand(1)
  or
  exists(CallInstruction call | call = whole and part = call.getAnArgument() and part != template |
    hasTrait(call, "formats-receiver") and template = call.getReceiver()
    or
    hasTrait(template, "format-template") and template = call.getAnArgument()
  )
}

/** Gets a literal piece of the text `value`. */
private string pieceOf(Instruction value) {
  (joins(_, _, value) or formats(_, value, _)) and
  (
    result = aFixedStringOf(value) or
    exists(Instruction part | joins(originOf(value), _, part) and result = pieceOf(part))
  )
}

/** Holds if `part` is built into a longer text, after something else. */
predicate isAppended(Node part) {
  exists(int index | joins(_, index, part) and index > 0) or exists(textBefore(part))
}

/** Gets a literal that comes before `part` in a text that it is built into. */
string textBefore(Node part) {
  exists(Instruction whole, int index, int earlier, Instruction other |
    joins(whole, index, part) and
    joins(whole, earlier, other) and
    earlier < index and
    result = pieceOf(other)
  ) and
  not part instanceof ConstantInstruction and
  result != ""
  or
  exists(Instruction template | formats(_, template, part) |
    result =
      pieceOf(template).regexpFind("^(?:[^%{]|%%)+(?:(?:%s|\\{\\w*\\})[^%{]+(?=%|\\{))*", 0, _)
  )
}

/** Holds if what comes before `part` in a URL has settled which host that is of. */
predicate comesAfterHost(Node part) {
  textBefore(part).regexpMatch("(?s).*([?#]|[^/:\\\\][/\\\\]).*|/[^/\\\\].*")
  or
  textBefore(part) = "/" and
  exists(Instruction whole, Instruction before |
    joins(whole, 1, part) and joins(whole, 0, before) and not before instanceof ConstantInstruction
  )
  or
  exists(Instruction whole, int index, int earlier, ConstantInstruction slash |
    joins(whole, index, part) and
    joins(whole, earlier, slash) and
    earlier = [1 .. index - 1] and
    slash.getValue() = "/"
  )
}

/** Holds if `part` goes into the query or the fragment of a URL. */
predicate comesAfterPath(Node part) { textBefore(part).regexpMatch("(?s).*[?#].*") }

/** Gets a literal that comes straight after `part` in a text that it is built into. */
string textAfter(Node part) {
  exists(Instruction whole, int index, Instruction next |
    joins(whole, index, part) and joins(whole, index + 1, next) and result = aFixedStringOf(next)
  )
  or
  // `a + part + b` is `(a + part) + b`.
  exists(Instruction whole, int index |
    joins(whole, index, part) and not joins(whole, index + 1, _) and result = textAfter(whole)
  )
  or
  exists(Instruction template | formats(_, template, part) |
    result = pieceOf(template).regexpFind("(?<=%[sv]|\\})[^%{]+", _, _)
  )
}

/** Holds if `part` is built into a text just after `quote`, or after that and a wildcard. */
predicate isQuotedBy(Node part, string quote) {
  quote = ["'", "\"", "`"] and
  (
    textBefore(part).regexpMatch("(?s).*" + quote + "[%\\w/.-]*")
    or
    exists(Instruction template | formats(_, template, part) |
      pieceOf(template).regexpMatch("(?s).*" + quote + "%*(%[sv]|\\{\\w*\\}).*")
    )
  )
}
