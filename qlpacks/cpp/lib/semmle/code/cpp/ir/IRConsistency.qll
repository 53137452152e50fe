/** Import this in a query to check the last stage of the IR, aliased SSA. */

import implementation.aliased_ssa.IRConsistency
