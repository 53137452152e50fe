/** Provides what libraries do, whichever they are. */

private import semmle.python.internal.Frameworks
import quern.program.Concepts
import quern.program.Sources
