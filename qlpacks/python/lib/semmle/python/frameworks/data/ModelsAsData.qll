/** Provides `ModelOutput`. */

private import semmle.python.internal.Frameworks
import quern.dynamic.ApiGraphs
