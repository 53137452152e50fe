import ranges.RangeTest
