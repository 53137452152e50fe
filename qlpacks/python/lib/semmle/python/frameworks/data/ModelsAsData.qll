/** Provides `ModelOutput`. */

private import semmle.python.Frameworks
import quern.dynamic.ApiGraphs
