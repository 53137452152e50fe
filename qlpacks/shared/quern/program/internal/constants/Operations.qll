/** What operators, and the common methods of texts, give for constants. */

private import Numbers
private import Rules
private import Values

/** Languages count and order the other characters differently: by byte, by 16 bits or by what a reader sees. */
bindingset[value]
private string plainTextOf(string value) {
  result = textOf(value) and result.regexpMatch("[\\t\\n -~]*")
}

/** Gets `value` as it reads when it is joined to a text. */
bindingset[value]
string printed(string value) {
  result = textOf(value)
  or
  // Python prints a whole `float` as `1.0`.
  result = intOf(value).toString() and (kindOf(value) = "f64" implies ofInt(0) = "f64:0")
}

bindingset[operation, a]
string apply(string operation, string a) {
  result = unaryArithmetic(operation, a)
  or
  operation = "not" and result = ofBoolean(truthOf(a).booleanNot())
  or
  operation = "falsy" and result = a
  or
  operation = "nullish" and result = ofBoolean(areEqual(a, "null:"))
  or
  operation = "to-text" and result = ofText(printed(a))
  or
  operation = "truth" and result = ofBoolean(truthOf(a))
  or
  operation = "typeof" and result = ofText(typeNameOf(a))
  or
  operation = "length" and result = ofInt(strictcount(int position | exists(partOf(a, position))))
  or
  exists(int sign | operation = "absolute" and sign = compare(a, ofInt(0)) |
    if sign < 0 then result = unaryArithmetic("-", a) else result = a
  )
  or
  operation = "floor" and
  kindOf(a) = "f64" and
  ofInt(0) = "f64:0" and
  floatOf(a).abs() < 2000000000 and
  result = ofInt(floatOf(a).floor())
  or
  exists(string text | text = plainTextOf(a) and kindOf(a) = "string" |
    operation = "length" and result = ofInt(text.length())
    or
    operation = "is-empty" and result = ofBoolean(areEqual(a, "string:"))
    or
    operation = "is-not-empty" and result = ofBoolean(areEqual(a, "string:").booleanNot())
    or
    operation = "is-blank" and result = matching(text, "\\s*")
    or
    operation = "is-digits" and result = matching(text, "\\d+")
    or
    operation = "is-letters" and result = matching(text, "[a-zA-Z]+")
    or
    operation = "is-letters-or-digits" and result = matching(text, "[a-zA-Z\\d]+")
    or
    operation = "to-boolean" and text = ["true", "false"] and result = "boolean:" + text
    or
    operation = "upper" and result = ofText(text.toUpperCase())
    or
    operation = "lower" and result = ofText(text.toLowerCase())
    or
    operation = "trim" and result = ofText(text.trim())
    or
    operation = "to-number" and text.regexpMatch("0|-?[1-9]\\d*") and result = ofInt(text.toInt())
  )
}

bindingset[text, pattern]
private string matching(string text, string pattern) {
  if text.regexpMatch(pattern) then result = ofBoolean(true) else result = ofBoolean(false)
}

/** Gets what JavaScript's `typeof` gives. */
bindingset[value]
private string typeNameOf(string value) {
  result = kindOf(value) and result = ["string", "boolean"]
}

/** Gets a part of a text that has been split. A carriage return, which no plain text has, stands between them. */
bindingset[parts]
private string partOf(string parts, int position) {
  kindOf(parts) = "parts" and result = contentOf(parts).splitAt("\r", position)
}

/** Java takes the separator as a pattern, and drops empty parts at the end. */
bindingset[text, separator]
private string split(string text, string separator) {
  separator.regexpMatch("[\\w ,;:/=&@#_-]+") and
  not text.splitAt(separator) = "" and
  result = "parts:" + text.replaceAll(separator, "\r")
}

/** Gets `pattern` with `value` in its only `mark`, if it has no other sign of formatting. */
bindingset[pattern, mark, value]
private string formatted(string pattern, string mark, string value) {
  strictcount(pattern.indexOf(mark)) = 1 and
  pattern.replaceAll(mark, "").regexpMatch("[^%{}]*") and
  result = ofText(pattern.replaceAll(mark, printed(value)))
}

bindingset[operation, a, b]
string apply(string operation, string a, string b) {
  operation = ["char-at", "item-at"] and result = ofText(partOf(a, intOf(b)))
  or
  exists(int sign | sign = compare(a, b) and kindOf(a) = kindOf(b) |
    operation = "greater" and (if sign < 0 then result = b else result = a)
    or
    operation = "lesser" and (if sign > 0 then result = b else result = a)
  )
  or
  result = arithmetic(operation, a, b)
  or
  result = ofBoolean(test(operation, a, b))
  or
  operation = ["+", "concat"] and
  "string" = kindOf([a, b]) and
  // In C, `text + 1` leaves out the first character.
  not constantTypeModel("(pointer)", _) and
  result = ofText(printed(a) + printed(b))
  or
  exists(string text | text = plainTextOf(a) and kindOf(a) = "string" |
    operation = "char-at" and result = characterOf(text.charAt(intOf(b)))
    or
    operation = "item-at" and result = characterOf(text.charAt(fromStart(text, intOf(b))))
    or
    operation = ["slice", "slice-from"] and result = ofText(text.suffix(fromStart(text, intOf(b))))
    or
    operation = "slice-to" and result = ofText(text.prefix(fromStart(text, intOf(b))))
    or
    operation = "split" and result = split(text, plainTextOf(b))
    or
    operation = ["%", "format-percent"] and
    (
      result = formatted(text, "%s", b) and exists(textOf(b))
      or
      result = formatted(text, "%d", b) and exists(intOf(b))
    )
    or
    operation = "format-braces" and result = formatted(text, "{}", b)
    or
    operation = "without-prefix" and
    exists(string prefix | prefix = plainTextOf(b) |
      if text.prefix(prefix.length()) = prefix
      then result = ofText(text.suffix(prefix.length()))
      else result = a
    )
    or
    operation = "code-at" and result = ofInt(text.codePointAt(intOf(b)))
    or
    operation = ["substring", "substring-of-length"] and
    intOf(b) >= 0 and
    result = ofText(text.suffix(intOf(b)))
    or
    exists(string part | part = plainTextOf(b) and part != "" |
      operation = "index-of" and
      (
        if exists(text.indexOf(part))
        then result = ofInt(text.indexOf(part, 0, 0))
        else result = ofInt(-1)
      )
      or
      operation = "last-index-of" and
      part.length() = 1 and
      result = ofInt(max([-1, text.indexOf(part)]))
    )
    or
    // Of what `strcmp` gives, only the sign is fixed.
    operation = "compare" and
    exists(string other | other = plainTextOf(b) |
      text = other and result = ofInt(0)
      or
      text < other and result = ofInt(-1)
      or
      text > other and result = ofInt(1)
    )
  )
}

bindingset[operation, a, b, c]
string apply(string operation, string a, string b, string c) {
  operation = "substring" and result = ofText(plainTextOf(a).substring(intOf(b), intOf(c)))
  or
  operation = "substring-of-length" and
  result = ofText(plainTextOf(a).substring(intOf(b), intOf(b) + intOf(c)))
  or
  exists(string text | operation = "slice" and text = plainTextOf(a) |
    result = ofText(text.substring(fromStart(text, intOf(b)), fromStart(text, intOf(c))))
  )
  or
  operation = ["replace-all", "replace-first"] and
  textOf(b) != "" and
  // JavaScript gives `$` in the replacement a meaning.
  not textOf(c).matches("%$%") and
  (operation = "replace-first" implies count(textOf(a).indexOf(textOf(b))) <= 1) and
  result = ofText(textOf(a).replaceAll(textOf(b), textOf(c)))
}

/** A negative position counts from the end. */
bindingset[text, position]
private int fromStart(string text, int position) {
  if position < 0 then result = text.length() + position else result = position
}

/** In a language without a type of characters, one is a short string. */
bindingset[text]
private string characterOf(string text) {
  if constantTypeModel(_, "char") then result = "char:" + text else result = ofText(text)
}

bindingset[operation, a, b]
private boolean test(string operation, string a, string b) {
  // JavaScript's `null` and `undefined` are one value here, and `===` tells them apart.
  not (operation = ["===", "!=="] and a = "null:" and b = "null:") and
  // Whether Python makes one object of two equal texts or numbers is its own affair.
  not (operation = ["is", "is not"] and not kindOf([a, b]).matches(["null", "boolean", "member%"])) and
  (
    operation = ["==", "===", "is"] and result = areEqual(a, b)
    or
    operation = ["!=", "!==", "is not"] and result = areEqual(a, b).booleanNot()
  )
  or
  operation = "equals" and kindOf(a) = kindOf(b) and result = areEqual(a, b)
  or
  operation = "equals-ignoring-case" and
  result = areEqual(ofText(plainTextOf(a).toLowerCase()), ofText(plainTextOf(b).toLowerCase()))
  or
  exists(int sign | sign = compare(a, b) and operation = ["<", "<=", ">", ">="] |
    if operation.matches("%" + "<=>".charAt(sign + 1) + "%") then result = true else result = false
  )
  or
  exists(boolean first, boolean second | a = ofBoolean(first) and b = ofBoolean(second) |
    operation = "&" and result = first.booleanAnd(second)
    or
    operation = "|" and result = first.booleanOr(second)
    or
    operation = "^" and result = first.booleanXor(second)
  )
  or
  exists(string text, string part | text = plainTextOf(a) and part = plainTextOf(b) |
    operation = ["starts-with", "ends-with", "contains"] and
    if
      operation = "starts-with" and text.prefix(part.length()) = part
      or
      operation = "ends-with" and text.suffix(text.length() - part.length()) = part
      or
      operation = "contains" and (part = "" or exists(text.indexOf(part)))
    then result = true
    else result = false
  )
}
