/** Provides `TypeTracker` and `TypeBackTracker`. */

private import semmle.python.internal.Frameworks
import quern.program.TypeTracking
