/** Provides `RemoteFlowSource` and the sources of the other threat models. */

import go
import quern.program.Sources
