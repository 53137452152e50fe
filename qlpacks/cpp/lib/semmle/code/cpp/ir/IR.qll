/** Provides the last stage of the IR, aliased SSA. */

import implementation.aliased_ssa.IR
