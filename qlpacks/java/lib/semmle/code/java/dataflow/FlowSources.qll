/** Provides `RemoteFlowSource` and the sources of the other threat models. */

import java
import quern.program.Sources
