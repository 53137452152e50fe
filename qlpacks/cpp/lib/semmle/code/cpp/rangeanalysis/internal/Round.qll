/**
 * INTERNAL: Do not use. One pass over the definitions, in the order of their uses. What a loop carries back comes from
 * outside the pass, so no value waits for itself and each is worked out once.
 */

private import cpp as Cpp
private import quern.ir.Instructions
private import quern.program.Semantics
private import semmle.code.cpp.internal.Values
private import Intervals
private import Relations

predicate isCarried(Instruction operand, Integer phi) {
  phi instanceof PhiInstruction and
  operand = phi.getAnOperand() and
  phi.getBlock().dominates(operand.getBlock())
}

predicate isBinary(Integer value, string operator, Integer left, Integer right) {
  operator = value.(OperatorInstruction).getName() and
  left = value.getOperand(0) and
  right = value.getOperand(1) and
  not exists(negated(operator))
  or
  exists(CallInstruction call |
    call = value and
    call.getNumArgument() = 2 and
    left = call.getArgument(0) and
    right = call.getArgument(1)
  |
    hasTrait(call, "minimum") and operator = "min" or hasTrait(call, "maximum") and operator = "max"
  )
}

private predicate isUnary(Integer value, string operator, Integer operand) {
  operator = value.(OperatorInstruction).getName() and
  operator = ["+", "-", "~"] and
  operand = value.getOperand(0) and
  not exists(value.getOperand(1))
  or
  operator = "+" and
  operand = [convertedBy(value), reloadedBy(value), copiedBy(value)] and
  not refines(value, _, _, _)
}

/** Holds if `side` is the variable that `refine` defines anew, or a conversion of it, and has `relation` to `other`. */
private predicate refines(Instruction refine, Integer side, string relation, Integer other) {
  exists(boolean outcome |
    outcome = [true, false] and isNamed(refine.(RefineInstruction), outcome.toString())
  |
    compares(refine.getOperand(1), outcome, side, relation, other) and
    readsOld(refine, side) and
    not readsOld(refine, other)
  )
}

private predicate readsOld(Instruction refine, Instruction side) {
  refine instanceof RefineInstruction and
  side = refine.getOperand(1).getAnOperand() and
  exists(Instruction read | read = [side, convertedBy(side)] and read instanceof ReadInstruction |
    read.getOperand(0) = refine.getOperand(0)
  )
}

private predicate isZeroed(Integer refine) {
  isNamed(refine.(RefineInstruction), "false") and
  copiedBy(refine.getOperand(1).(ReadInstruction)) = refine.getOperand(0)
}

Big fixedValueOf(Integer value) {
  result = value.(ConstantInstruction).getValue().toBigInt()
  or
  isZeroed(value) and result = zero()
  or
  exists(Cpp::ClassTemplateInstantiation array |
    hasTrait(value, "container-size") and
    array = typeOf(value.(CallInstruction).getReceiver()).stripType()
  |
    array.getTemplate().hasQualifiedName("std", "array") and
    result = array.getTemplateArgumentValue(1).toBigInt()
  )
}

private predicate isTruth(Integer value) {
  value.(OperatorInstruction).getName() = ["not", negated(_)]
}

signature module RoundSig {
  /** Holds for what the back edges give `phi`. `low` may be above `high`, where they move neither end. */
  predicate carries(Integer phi, Big low, Big high);

  /** Holds if `gives` has the bounds of `value`. */
  default predicate isGiven(Integer value) { none() }

  default predicate gives(Integer value, Big low, Big high) { none() }

  /** Gets a value elsewhere that `value` may be. It is one of these, if there is any. */
  default Integer aSupplier(Integer value) { none() }
}

module Round<RoundSig Given> {
  private Integer inputOf(Integer join, int position) {
    exists(Instruction input |
      input =
        rank[position](Instruction each, int index |
          each = join.getOperand(index) and
          join instanceof PhiInstruction and
          not isCarried(each, join)
        |
          each order by index
        ) and
      result = input
    )
    or
    result =
      rank[position](Integer each, Cpp::Location place |
        each = Given::aSupplier(join) and place = each.getLocation()
      |
        each
        order by
          place.getFile().getAbsolutePath(), place.getStartLine(), place.getStartColumn(),
          numberOfBlock(each), each.getIndexInBlock()
      )
  }

  private int numberOfBlock(Instruction value) { block_numbers(value.getBlock(), result) }

  private predicate joins(Integer join, int position, Big low, Big high) {
    position = 1 and bounds(inputOf(join, 1), low, high)
    or
    exists(Big a, Big b, Big c, Big d |
      joins(join, position - 1, a, b) and bounds(inputOf(join, position), c, d)
    |
      low = a.minimum(c) and high = b.maximum(d)
    )
  }

  private predicate isDerived(Integer value) {
    exists(fixedValueOf(value))
    or
    isTruth(value)
    or
    isBinary(value, _, _, _)
    or
    isUnary(value, _, _)
    or
    refines(value, _, _, _) and value.getOperand(0) instanceof Integer
    or
    exists(inputOf(value, 1)) and
    (
      value instanceof PhiInstruction
      implies
      forall(Instruction operand | operand = value.getAnOperand() | operand instanceof Integer)
    )
  }

  /** Holds for the bounds that `value` would have in a type without limits. */
  predicate unwrapped(Integer value, Big low, Big high) {
    if Given::isGiven(value)
    then Given::gives(value, low, high)
    else
      if not isDerived(value)
      then value.fits(low, high)
      else
        if exists(fixedValueOf(value))
        then low = fixedValueOf(value) and high = low
        else derives(value, low, high)
  }

  private predicate derives(Integer value, Big low, Big high) {
    isTruth(value) and low = zero() and high = one()
    or
    exists(string operator, Integer operand, Big a, Big b |
      isUnary(value, operator, operand) and bounds(operand, a, b)
    |
      if operator = "~" and value.hasWidth(_, false)
      then exists(Big most | value.fits(_, most) | low = most - b and high = most - a)
      else apply(operator, a, b, low, high)
    )
    or
    exists(string operator, Integer left, Integer right, Big a, Big b, Big c, Big d |
      isBinary(value, operator, left, right) and bounds(left, a, b) and bounds(right, c, d)
    |
      if isOrderedDifference(value, _)
      then
        high = (b - c).maximum(leastDifference(value)) and
        low = (a - d).maximum(leastDifference(value))
      else
        if combine(operator, a, b, c, d, _, _)
        then combine(operator, a, b, c, d, low, high)
        else value.fits(low, high)
    )
    or
    exists(Integer side, string relation, Integer other, Big a, Big b, Big c, Big d |
      refines(value, side, relation, other) and
      bounds(value.getOperand(0), a, b) and
      bounds(other, c, d)
    |
      exists(Big least, Big most, Big newLow, Big newHigh | side.fits(least, most) |
        (
          if least <= a and b <= most
          then narrow(relation, a, b, c, d, newLow, newHigh)
          // A negative value has become a large one, which a small limit rules out.
          else
            if relation = ["<", "<=", "=="] and least = zero() and b <= most and d < most + a
            then narrow(relation, zero(), b, c, d, newLow, newHigh)
            else (
              newLow = a and newHigh = b
            )
        ) and
        if newLow <= newHigh then low = newLow and high = newHigh else (low = a and high = b)
      )
    )
    or
    exists(int last, Big a, Big b |
      joins(value, last, a, b) and not exists(inputOf(value, last + 1))
    |
      not isCarried(_, value) and low = a and high = b
      or
      exists(Big c, Big d | Given::carries(value, c, d) |
        low = a.minimum(c) and high = b.maximum(d)
      )
    )
  }

  /** Fails for what depends on a loop with two entries, or on a recursion. */
  predicate bounds(Integer value, Big low, Big high) {
    exists(Big a, Big b, Big least, Big most | unwrapped(value, a, b) and value.fits(least, most) |
      if least <= a and b <= most then low = a and high = b else (low = least and high = most)
    )
  }
}
