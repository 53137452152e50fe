/** Provides `RemoteFlowSource` and the sources of the other threat models. */

import swift
import quern.program.Sources
