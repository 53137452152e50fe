/** Provides what is known of the text before a part of a string that is being built. */

private import Constants
private import quern.ir.Instructions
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
      list instanceof AllocateInstruction and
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

private string separatorOf(CallInstruction join) {
  hasTrait(join, "joins-elements") and
  result = aFixedStringOf([join.getReceiver(), join.getAnArgument()]) and
  result != ""
}

/** Gets a literal that comes straight after `part` in a text that it is built into. */
string textAfter(Node part) {
  exists(Instruction whole, int index, Instruction next |
    joins(whole, index, part) and joins(whole, index + 1, next)
  |
    if exists(separatorOf(whole))
    then result = separatorOf(whole)
    else result = aFixedStringOf(next)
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

/** Holds if `part` is the value that `template` takes as `key`, which is a name or a position. */
private predicate fills(Instruction part, Instruction template, string key) {
  exists(Instruction whole, Instruction given | formats(whole, template, given) |
    whole instanceof OperatorInstruction and
    (
      exists(int index |
        part = given.(AllocateInstruction).getOperand(index) and key = index.toString()
      )
      or
      part = given and key = "0"
    )
    or
    part = given and
    exists(CallInstruction call | call = whole |
      part = call.getNamedArgument(key)
      or
      exists(int index | part = call.getArgument(index) |
        if template = call.getReceiver()
        then key = index.toString()
        else key = (index - 1 - any(int own | template = call.getArgument(own))).toString()
      )
    )
  )
}

/** Holds if `part` is built into a text between the literals `before` and `after`. */
predicate isBetween(Node part, string before, string after) {
  not formats(_, _, part) and before = textBefore(part) and after = textAfter(part)
  or
  exists(Instruction template, string key, string text, string hole, int index, int offset |
    fills(part, template, key) and
    text = pieceOf(template) and
    hole = text.replaceAll("%%", "  ").regexpFind("%[-+\\d.]*[a-z]|\\{\\w*\\}", index, offset) and
    if hole.regexpMatch("\\{\\w+\\}") then hole = "{" + key + "}" else key = index.toString()
  |
    before = text.prefix(offset) and after = text.suffix(offset + hole.length())
  )
}

/** Holds if `part` is built into a text between two of `quote`, perhaps with wildcards or a plain word beside it. */
predicate isQuotedBy(Node part, string quote) {
  quote = ["'", "\"", "`"] and
  exists(string before, string after | isBetween(part, before, after) |
    before.regexpMatch("(?s).*" + quote + "[%\\w/.-]*") and
    after.regexpMatch("(?s)[%\\w/.-]*" + quote + ".*")
  )
}
