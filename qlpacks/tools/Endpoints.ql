/** The functions that `quern model endpoints` lists. */

import quern
import quern.modelling.Endpoints
