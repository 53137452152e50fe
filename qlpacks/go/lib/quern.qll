/** The library for queries that run on any language. */

import quern.Neutral
private import go
