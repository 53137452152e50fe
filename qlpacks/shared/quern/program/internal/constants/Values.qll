/** A constant is written as its kind and its text: `i32:7`, `string:fast`, `char:a`, `boolean:true`, `null:`. */

private import quern.ir.Instructions
private import quern.ir.IR
private import Numbers
private import Rules

bindingset[value]
string kindOf(string value) { result = value.splitAt(":", 0) }

bindingset[value]
string contentOf(string value) { result = value.suffix(kindOf(value).length() + 1) }

/** Gets the text of a string or a character. */
bindingset[value]
string textOf(string value) { kindOf(value) = ["string", "char"] and result = contentOf(value) }

/** No test or key is made of long texts, and doubling one again and again would fill the memory. */
bindingset[text]
string ofText(string text) { text.length() <= 1000 and result = "string:" + text }

string ofBoolean(boolean truth) { truth = [true, false] and result = "boolean:" + truth }

/** Gets the value of `literal`. */
bindingset[literal]
string ofLiteral(ConstantInstruction literal) {
  exists(string kind, string text | kind = literal.getKind() and text = literal.getValue() |
    kind = "string" and
    (if isDeclaredAs(literal, "char") then result = "char:" + text else result = ofText(text))
    or
    kind = "number" and result = parseNumber(text)
    or
    // JavaScript's `a && b` is lowered to give `false` for whichever empty value `a` has.
    kind = "boolean" and
    (
      if ofInt(0) = "f64:0" and exists(literal.getAst().getAChild())
      then result = "falsy:"
      else result = "boolean:" + text
    )
    or
    // Lowering also puts a null where it has nothing to say, as for `import.meta`.
    kind = "null" and
    literal.getAst().toString() = ["null", "nil", "None", "undefined", "NullLiteral"] and
    result = "null:"
  )
}

/** Gets the way that a test of `value` goes. */
bindingset[value]
boolean truthOf(string value) {
  value = ofBoolean(result)
  or
  value = ["null:", "falsy:"] and result = false
  or
  exists(float number | number = floatOf(value) |
    if number = 0 then result = false else result = true
  )
  or
  kindOf(value) = "string" and
  if value = "string:" and not constantTypeModel("(pointer)", _)
  then result = false
  else result = true
}

/** Gets whether `a` equals `b`. A number and a text have no answer, as languages differ there. */
bindingset[a, b]
boolean areEqual(string a, string b) {
  exists(int sign | sign = compare(a, b) | if sign = 0 then result = true else result = false)
  or
  exists(textOf(a)) and
  exists(textOf(b)) and
  (if textOf(a) = textOf(b) then result = true else result = false)
  or
  (
    kindOf(a) = kindOf(b) and kindOf(a).matches(["boolean", "member of %"])
    or
    "null:" = [a, b] and not "falsy:" = [a, b]
  ) and
  if a = b then result = true else result = false
}

/** Gets `value` as a variable or a cast of `type` has it. A type that no model knows may convert it in any way. */
bindingset[value, type]
string convert(string value, string type) {
  if value = "null:" or kindOf(value).matches("member of %") and not isNumberType(type)
  then result = value
  else
    exists(string kind | constantTypeModel(type, kind) |
      kind = "same" and result = value
      or
      kind = "text" and kindOf(value) = "string" and result = value
      or
      kind = "boolean" and result = ofBoolean(truthOf(value))
      or
      result = convertNumber(value, kind)
    )
}

private predicate isNumberType(string type) {
  exists(string kind | constantTypeModel(type, kind) and kind != "same")
}
