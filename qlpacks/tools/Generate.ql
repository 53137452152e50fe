/** The rows that `quern model generate` writes. */

import quern
import quern.modelling.Generation
