/** Provides what libraries do, whichever they are. */

private import semmle.python.Frameworks
import quern.program.Concepts
import quern.program.Sources
