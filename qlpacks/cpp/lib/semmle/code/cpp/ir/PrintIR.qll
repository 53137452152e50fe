/** Import this in a query to print the last stage of the IR, aliased SSA. */

import implementation.aliased_ssa.PrintIR
