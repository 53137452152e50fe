/** Provides `RemoteFlowSource` and the sources of the other threat models. */

private import semmle.python.Frameworks
import quern.program.Sources
