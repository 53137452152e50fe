/** Provides `RemoteFlowSource` and the sources of the other threat models. */

private import semmle.python.internal.Frameworks
import quern.program.Sources
