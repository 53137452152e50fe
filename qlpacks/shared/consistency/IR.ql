/** Lists what is wrong with the syntax trees or the IR of a database. */

import quern.ir.Consistency
