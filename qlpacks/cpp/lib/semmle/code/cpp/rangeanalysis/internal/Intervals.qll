/** INTERNAL: Do not use. The integers of the IR, and the arithmetic of intervals. */

private import cpp as Cpp
private import quern.ir.Links
private import semmle.code.cpp.internal.Values

class Big = QlBuiltins::BigInt;

Big zero() { result = 0.toBigInt() }

Big one() { result = 1.toBigInt() }

private predicate spans(int bits, boolean signed, Big least, Big most) {
  bits = [1 .. 128] and
  (
    signed = false and least = zero() and most = one().bitShiftLeft(bits) - one()
    or
    signed = true and least = -one().bitShiftLeft(bits - 1) and most = -least - one()
  )
}

predicate typeBounds(Cpp::Type type, Big least, Big most) {
  exists(int bits, boolean signed |
    type_integers(type, bits, signed) and spans(bits, signed, least, most)
  )
}

class Integer extends Instruction {
  Integer() { exists(@type type | hasStaticType(this, type) and type_integers(type, _, _)) }

  /** Holds for the least and the most that it can hold. */
  predicate fits(Big least, Big most) {
    exists(int bits, boolean signed |
      this.hasWidth(bits, signed) and spans(bits, signed, least, most)
    )
  }

  predicate hasWidth(int bits, boolean signed) {
    if this instanceof LoadInstruction and targetOf(this) instanceof Cpp::BitField
    then
      bits = targetOf(this).(Cpp::BitField).getNumBits() and type_integers(typeOf(this), _, signed)
    else type_integers(typeOf(this), bits, signed)
  }
}

/** Gets the least number of the form 2^n - 1 that is no less than `value`. */
bindingset[value]
private Big maskFor(Big value) { result = one().bitShiftLeft(value.bitLength()) - one() }

bindingset[a, b, c, d]
private predicate hull(Big a, Big b, Big c, Big d, Big low, Big high) {
  low = a.minimum(b).minimum(c).minimum(d) and high = a.maximum(b).maximum(c).maximum(d)
}

/** Holds if the divisors nearest to zero, or those at the ends, are `first` and `last`. None is taken to be zero. */
bindingset[low, high]
private predicate divisors(Big low, Big high, Big first, Big last) {
  (if low = zero() then first = one() else first = low) and
  (if high = zero() then last = -one() else last = high)
}

/**
 * Holds if `operator` on a value from `a` to `b` and one from `c` to `d` gives one from `low` to `high`, before any
 * wrapping. It fails where no more is known than the type says.
 */
bindingset[operator, a, b, c, d]
predicate combine(string operator, Big a, Big b, Big c, Big d, Big low, Big high) {
  operator = "+" and low = a + c and high = b + d
  or
  operator = "-" and low = a - d and high = b - c
  or
  operator = "*" and hull(a * c, a * d, b * c, b * d, low, high)
  or
  operator = "/" and
  if c < zero() and d > zero()
  then high = a.abs().maximum(b.abs()) and low = -high
  else
    exists(Big first, Big last | divisors(c, d, first, last) |
      hull(a / first, a / last, b / first, b / last, low, high)
    )
  or
  operator = "%" and
  exists(Big most | most = (c.abs().maximum(d.abs()) - one()).maximum(zero()) |
    low = a.minimum(zero()).maximum(-most) and high = b.maximum(zero()).minimum(most)
  )
  or
  exists(int least, int most |
    least = c.maximum(zero()).toInt() and most = d.minimum(127.toBigInt()).toInt() and least <= most
  |
    operator = "<<" and
    hull(a.bitShiftLeft(least), a.bitShiftLeft(most), b.bitShiftLeft(least), b.bitShiftLeft(most),
      low, high)
    or
    operator = ">>" and
    hull(a.bitShiftRightSigned(least), a.bitShiftRightSigned(most), b.bitShiftRightSigned(least),
      b.bitShiftRightSigned(most), low, high)
  )
  or
  operator = "&" and
  low = zero() and
  if a >= zero() and c >= zero()
  then high = b.minimum(d)
  else (
    a >= zero() and high = b or c >= zero() and high = d
  )
  or
  a >= zero() and
  c >= zero() and
  high = maskFor(b.maximum(d)) and
  (operator = "|" and low = a.maximum(c) or operator = "^" and low = zero())
  or
  operator = "min" and low = a.minimum(c) and high = b.minimum(d)
  or
  operator = "max" and low = a.maximum(c) and high = b.maximum(d)
}

bindingset[operator, a, b]
predicate apply(string operator, Big a, Big b, Big low, Big high) {
  operator = "+" and low = a and high = b
  or
  operator = "-" and low = -b and high = -a
  or
  operator = "~" and low = -b - one() and high = -a - one()
}

/** Holds if a value from `a` to `b`, that has `relation` to one from `c` to `d`, is from `low` to `high`. */
bindingset[relation, a, b, c, d]
predicate narrow(string relation, Big a, Big b, Big c, Big d, Big low, Big high) {
  (
    relation = ["<", "<="] and low = a
    or
    relation = [">=", "=="] and low = a.maximum(c)
    or
    relation = ">" and low = a.maximum(c + one())
    or
    relation = "!=" and if c = d and c = a then low = a + one() else low = a
  ) and
  (
    relation = [">", ">="] and high = b
    or
    relation = ["<=", "=="] and high = b.minimum(d)
    or
    relation = "<" and high = b.minimum(d - one())
    or
    relation = "!=" and if c = d and c = b then high = b - one() else high = b
  )
}
