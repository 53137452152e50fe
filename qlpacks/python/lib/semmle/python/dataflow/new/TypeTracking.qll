/** Provides `TypeTracker` and `TypeBackTracker`. */

private import semmle.python.Frameworks
import quern.program.TypeTracking
