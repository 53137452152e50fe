import ranges.RangeTest
import semmle.code.cpp.rangeanalysis.extensions.AcrossCalls
import semmle.code.cpp.rangeanalysis.extensions.ContainerSizes

class SmallContainers extends ContainerSizeCap {
  override int getCap() { result = 1000 }
}

class Doubled extends SimpleRangeAnalysisExpr, FunctionCall {
  Doubled() { this.getTarget().hasName("doubled") }

  override float getLowerBounds() { result = 2 * getFullyConvertedLowerBounds(this.getArgument(0)) }

  override float getUpperBounds() { result = 2 * getFullyConvertedUpperBounds(this.getArgument(0)) }
}
