/** Provides `API`. */

private import semmle.python.Frameworks
import quern.dynamic.ApiGraphs
