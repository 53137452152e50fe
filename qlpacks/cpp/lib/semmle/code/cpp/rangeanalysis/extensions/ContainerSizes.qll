/** Import this to take it that no container or string is huge, so that `size() + 1` does not overflow. */

private import codeql.util.Unit
private import quern.program.Semantics
private import semmle.code.cpp.rangeanalysis.internal.Intervals
private import semmle.code.cpp.rangeanalysis.internal.Ranges
private import semmle.code.cpp.rangeanalysis.internal.Round

/** Extend this to choose another cap. */
class ContainerSizeCap extends Unit {
  /** Gets the most elements that a container has. */
  int getCap() { result = 2147483646 }
}

private predicate isSize(Integer value) {
  hasTrait(value, "container-size") and not exists(fixedValueOf(value))
}

private class CappedSizes extends RangeExtension {
  override predicate isGiven(Integer value) { isSize(value) }

  override predicate gives(Integer value, Big low, Big high) {
    isSize(value) and low = zero() and high = any(ContainerSizeCap cap).getCap().toBigInt()
  }
}
