/** Provides `RemoteFlowSource` and the sources of the other threat models. */

import csharp
import quern.program.Sources
