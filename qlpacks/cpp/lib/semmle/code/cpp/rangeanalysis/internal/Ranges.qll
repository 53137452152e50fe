/**
 * INTERNAL: Do not use. Two rounds. The first widens what each loop carries to its whole type. The second narrows that
 * to what the first saw at the back edges, and keeps the start of a value that only rises or only falls.
 */

private import codeql.util.Unit
private import quern.ir.Instructions
private import semmle.code.cpp.internal.Values
private import Intervals
private import Round

/** Extend this to take part in the second round. */
class RangeExtension extends Unit {
  predicate isGiven(Integer value) { none() }

  predicate gives(Integer value, Big low, Big high) { none() }

  Integer aSupplier(Integer value) { none() }
}

private module Widening implements RoundSig {
  predicate carries(Integer phi, Big low, Big high) { isCarried(_, phi) and phi.fits(low, high) }
}

private module First = Round<Widening>;

private predicate roughly(Integer value, Big low, Big high) {
  First::bounds(value, low, high) or not First::bounds(value, _, _) and value.fits(low, high)
}

/** A signed overflow is undefined, and so a loop is taken to have none. */
private predicate neverWraps(Integer value) {
  exists(Big low, Big high | First::unwrapped(value, low, high) and First::bounds(value, low, high))
  or
  value instanceof OperatorInstruction and value.hasWidth(_, true)
}

/** Gets a value that `value` lies between zero and. */
private Integer shrunkBy(Integer value) {
  exists(string operator, Integer right | isBinary(value, operator, result, right) |
    operator = ["%", ">>"] or operator = "/" and lowOf(right) >= zero()
  )
}

/** Gets a value that `value` is no less than if it `rises`, and otherwise no more than, unless it has moved towards zero. */
private Integer startOf(Integer value, boolean rises) {
  rises = [true, false] and
  (
    result = [copiedBy(value), shrunkBy(value)]
    or
    result = convertedBy(value) and neverWraps(value)
    or
    value instanceof PhiInstruction and result = value.getAnOperand()
  )
  or
  exists(string operator, Integer step, Big low, Big high |
    isBinary(value, operator, result, step) and neverWraps(value) and roughly(step, low, high)
  |
    operator = "+" and (low >= zero() and rises = true or high <= zero() and rises = false)
    or
    operator = "-" and (high <= zero() and rises = true or low >= zero() and rises = false)
  )
}

private predicate leadsTo(Integer value, Integer phi, boolean rises) {
  isCarried(value, phi) and rises = [true, false]
  or
  exists(Integer later |
    leadsTo(later, phi, rises) and later != phi and value = startOf(later, rises)
  )
}

/** Gets the far end of a value that the loop of `phi` may start again from. */
private Big aRestartOf(Integer phi, boolean rises) {
  exists(Integer value | leadsTo(value, phi, rises) and value != phi |
    exists(shrunkBy(value)) and result = zero()
    or
    not exists(startOf(value, rises)) and
    if rises = true then result = lowOf(value) else result = highOf(value)
  )
}

private Big lowOf(Integer value) { roughly(value, result, _) }

private Big highOf(Integer value) { roughly(value, _, result) }

private module Narrowing implements RoundSig {
  predicate carries(Integer phi, Big low, Big high) {
    exists(Big least, Big most | isCarried(_, phi) and phi.fits(least, most) |
      low =
        min([most, aRestartOf(phi, true)])
            .maximum(min(Integer back | isCarried(back, phi) | lowOf(back))) and
      high =
        max([least, aRestartOf(phi, false)])
            .minimum(max(Integer back | isCarried(back, phi) | highOf(back)))
    )
  }

  predicate isGiven(Integer value) { any(RangeExtension extension).isGiven(value) }

  predicate gives(Integer value, Big low, Big high) {
    any(RangeExtension extension).gives(value, low, high)
  }

  Integer aSupplier(Integer value) { result = any(RangeExtension extension).aSupplier(value) }
}

module Second = Round<Narrowing>;

/** Gets the least that `value` can be. */
Big lowerOf(Integer value) {
  result = min(Big low | Second::bounds(value, low, _))
  or
  not Second::bounds(value, _, _) and result = lowOf(value)
}

/** Gets the most that `value` can be. */
Big upperOf(Integer value) {
  result = max(Big high | Second::bounds(value, _, high))
  or
  not Second::bounds(value, _, _) and result = highOf(value)
}

private predicate unwrapped(Integer value, Big low, Big high) {
  Second::unwrapped(value, low, high)
  or
  not Second::unwrapped(value, _, _) and First::unwrapped(value, low, high)
}

predicate mayOverflow(Integer value, boolean upwards) {
  exists(Big low, Big high, Big least, Big most |
    unwrapped(value, low, high) and value.fits(least, most)
  |
    upwards = true and high > most or upwards = false and low < least
  )
  or
  upwards = [true, false] and
  not unwrapped(value, _, _) and
  isBinary(value, ["+", "-", "*", "<<"], _, _)
}

bindingset[value]
float toFloat(Big value) { result = value.toString().toFloat() }

bindingset[value]
string rangeText(Integer value) {
  if lowerOf(value) = upperOf(value)
  then result = lowerOf(value).toString()
  else result = "from " + lowerOf(value).toString() + " to " + upperOf(value).toString()
}
