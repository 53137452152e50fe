/** Import this to show, at each step of a path, the range of an integer that is narrower than its type. */

private import quern.program.Nodes
private import semmle.code.cpp.rangeanalysis.internal.Intervals
private import semmle.code.cpp.rangeanalysis.internal.Ranges

private class BoundedNode extends Node instanceof Integer {
  BoundedNode() {
    exists(Big low, Big high | low = lowerOf(this) and high = upperOf(this) |
      not super.fits(low, high)
    )
  }

  override string toString() {
    result =
      this.getAst().toString() + " in [" + lowerOf(this).toString() + ", " +
        upperOf(this).toString() + "]"
  }
}
