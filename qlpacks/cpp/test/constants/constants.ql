import semmle.code.cpp.dataflow.new.DataFlow
import quern.test.InlineFlow
