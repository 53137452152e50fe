/**
 * Arithmetic. The kind of a number decides how it behaves: one of a fixed width wraps around and divides towards zero,
 * and an `integer`, as Python has, does neither. Where languages differ in other ways there is no result.
 */

private import Rules
private import Values

private class Whole = QlBuiltins::BigInt;

private predicate hasRange(string kind, int bits, Whole least, Whole size) {
  bits = [8, 16, 32, 64] and
  size = 2.toBigInt().pow(bits) and
  (
    kind = "u" + bits and least = 0.toBigInt()
    or
    kind = "i" + bits and least = -2.toBigInt().pow(bits - 1)
  )
}

private string literalKind() { constantTypeModel("(literal)", result) }

/** Gets `number` as one of `kind`, if it fits. */
bindingset[kind, number]
private string exactly(string kind, Whole number) {
  result = kind + ":" + number.toString() and
  (
    exists(Whole least, Whole size |
      hasRange(kind, _, least, size) and least <= number and number < least + size
    )
    or
    kind = "integer" and number.bitLength() <= 256
    or
    kind = "f64" and number.bitLength() <= 53
  )
}

bindingset[a, b]
private Whole floorRemainder(Whole a, Whole b) { result = ((a % b) + b) % b }

bindingset[kind, number]
private string wrapped(string kind, Whole number) {
  exists(Whole least, Whole size | hasRange(kind, _, least, size) |
    result = exactly(kind, floorRemainder(number - least, size) + least)
  )
}

/** Java widens a `byte` before it adds, and Go does not. They agree if nothing overflows. */
bindingset[kind, number]
private string computed(string kind, Whole number) {
  if hasRange(kind, [32, 64], _, _)
  then result = wrapped(kind, number)
  else result = exactly(kind, number)
}

bindingset[number]
private string ofFloat(float number) {
  exists(string text | text = number.toString().regexpReplaceAll("\\.0$", "") |
    number.abs() < 1000000000000000.0 and
    text.toFloat() = number and
    if number = 0 then result = "f64:0" else result = "f64:" + text
  )
}

bindingset[number]
string ofInt(int number) { result = exactly(literalKind(), number.toBigInt()) }

bindingset[value]
private predicate isNumber(string value) { kindOf(value).regexpMatch("[iuf]\\d+|integer") }

/** Gets the value of a whole number, or the code of a character. */
bindingset[value]
private Whole wholeOf(string value) {
  isNumber(value) and result = contentOf(value).toBigInt()
  or
  kindOf(value) = "char" and
  contentOf(value).length() = 1 and
  result = contentOf(value).codePointAt(0).toBigInt()
}

bindingset[value]
int intOf(string value) { isNumber(value) and result = contentOf(value).toInt() }

bindingset[value]
float floatOf(string value) { isNumber(value) and result = contentOf(value).toFloat() }

bindingset[digits, base]
private Whole parseDigits(string digits, int base) {
  digits.length() = [1 .. 64] and
  result =
    strictsum(int index, int digit |
      digit = "0123456789abcdef".indexOf(digits.charAt(index))
    |
      digit.toBigInt() * base.toBigInt().pow(digits.length() - 1 - index)
    )
}

/** `010` is eight in some languages and ten in others, and so has no value. */
bindingset[text]
private Whole parseWhole(string text) {
  text.regexpMatch("0|-?[1-9]\\d*") and result = text.toBigInt()
  or
  result = parseDigits(text.regexpCapture("0x([0-9a-f]+)", 1), 16)
  or
  result = parseDigits(text.regexpCapture("0o([0-7]+)", 1), 8)
  or
  result = parseDigits(text.regexpCapture("0b([01]+)", 1), 2)
}

/** Gets the value of a number as it is written. */
bindingset[written]
string parseNumber(string written) {
  exists(string text | text = written.toLowerCase().regexpReplaceAll("[_']", "") |
    result = exactly(literalKind(), parseWhole(text))
    or
    // Too large for the usual kind. In Java, `0xffffffff` is -1 all the same.
    literalKind() = "i32" and
    text.regexpMatch("\\d+") and
    not exists(exactly("i32", parseWhole(text))) and
    result = exactly("i64", parseWhole(text))
    or
    result = exactly("i64", parseWhole(text.regexpCapture("(.*)l", 1)))
    or
    text.regexpMatch("\\d+\\.\\d+") and result = ofFloat(text.toFloat())
  )
}

bindingset[value, kind]
string convertNumber(string value, string kind) {
  exists(Whole number |
    number = wholeOf(value)
    or
    value = ofBoolean(true) and number = 1.toBigInt()
    or
    value = ofBoolean(false) and number = 0.toBigInt()
  |
    if kindOf(value) = "f64" or not hasRange(kind, _, _, _)
    then result = exactly(kind, number)
    else result = wrapped(kind, number)
  )
  or
  kind = kindOf(value) and result = value
  or
  kind = "char" and intOf(value) = [0 .. 127] and result = "char:" + intOf(value).toUnicode()
}

/** Gets -1, 0 or 1, as the number `a` is less than `b`, equal to it or greater. */
bindingset[a, b]
int compare(string a, string b) {
  exists(commonKind(a, b)) and
  // C turns a negative number into a large one before it compares that with an unsigned one, and C# does not.
  not ([a, b].matches("u%") and [a, b].matches("%:-%")) and
  if exists(wholeOf(a)) and exists(wholeOf(b))
  then result = (wholeOf(a) - wholeOf(b)).maximum(-1.toBigInt()).minimum(1.toBigInt()).toInt()
  else result = (floatOf(a) - floatOf(b)).signum().floor()
}

bindingset[value]
private string arithmeticKind(string value) {
  isNumber(value) and result = kindOf(value)
  or
  kindOf(value) = "char" and result = literalKind()
}

/** A plain literal takes on the kind of the other operand. */
bindingset[a, b]
private string commonKind(string a, string b) {
  exists(string first, string second | first = arithmeticKind(a) and second = arithmeticKind(b) |
    if "f64" = [first, second]
    then result = "f64"
    else (
      first = [second, literalKind()] and result = second
      or
      second = literalKind() and result = first
    )
  )
}

bindingset[operator, a]
string unaryArithmetic(string operator, string a) {
  operator = "+" and isNumber(a) and result = a
  or
  operator = "-" and result = arithmetic("-", ofInt(0), a)
  or
  operator = "++" and result = arithmetic("+", a, ofInt(1))
  or
  operator = "--" and result = arithmetic("-", a, ofInt(1))
  or
  operator = ["~", "^"] and result = arithmetic("^", a, ofInt(-1))
}

bindingset[operator, a, b]
string arithmetic(string operator, string a, string b) {
  exists(string kind | kind = commonKind(a, b) |
    kind != "f64" and result = onWholes(operator, kind, wholeOf(a), wholeOf(b))
    or
    (kind = "f64" or kind = "integer" and operator = "/") and
    result = ofFloat(onFloats(operator, floatOf(a), floatOf(b)))
    or
    // JavaScript works on the low 32 bits.
    kind = "f64" and
    exists(Whole bits |
      bits = onBits(operator, 32, wholeOf(wrapped("i32", wholeOf(a))), wholeOf(b)) and
      result = exactly(kind, wholeOf(wrapped("i32", bits)))
    )
  )
}

bindingset[operator, kind, a, b]
private string onWholes(string operator, string kind, Whole a, Whole b) {
  exists(Whole number | result = computed(kind, number) |
    operator = "+" and number = a + b
    or
    operator = "-" and number = a - b
    or
    operator = "*" and number = a * b
    or
    exists(int bits | hasRange(kind, bits, _, _) |
      operator = "/" and number = a / b
      or
      operator = "%" and number = a % b
      or
      // A shift has the kind of its left operand, which may be the narrower one.
      number = onBits(operator, bits, a, b) and
      (operator != "<<" or bits = 32 or literalKind() = kind or number.bitLength() < 32)
    )
    or
    kind = "integer" and
    (
      operator = "//" and number = (a - floorRemainder(a, b)) / b
      or
      operator = "%" and number = floorRemainder(a, b)
      or
      exists(int power | power = b.toInt() and power = [0 .. 256] |
        operator = "**" and number = a.pow(power)
      )
      or
      number = onBits(operator, 256, a, b)
    )
  )
}

bindingset[operator, bits, a, b]
private Whole onBits(string operator, int bits, Whole a, Whole b) {
  operator = "&" and result = a.bitAnd(b)
  or
  operator = "|" and result = a.bitOr(b)
  or
  operator = "^" and result = a.bitXor(b)
  or
  exists(int places | places = b.toInt() and places >= 0 and places < bits |
    operator = "<<" and result = a.bitShiftLeft(places)
    or
    operator = ">>" and result = a.bitShiftRightSigned(places)
  )
}

bindingset[operator, a, b]
private float onFloats(string operator, float a, float b) {
  operator = "+" and result = a + b
  or
  operator = "-" and result = a - b
  or
  operator = "*" and result = a * b
  or
  operator = "**" and
  a = a.floor() and
  b = b.floor() and
  b >= 0 and
  literalKind() = "f64" and
  result = a.pow(b)
  or
  operator = "/" and b != 0 and result = a / b
  or
  operator = "%" and (a >= 0 and b > 0 or literalKind() = "f64" and b != 0) and result = a % b
}
