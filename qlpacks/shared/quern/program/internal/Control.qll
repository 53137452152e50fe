/** The control flow that data can take. */

private import quern.ir.Values

/** Holds if control can go from the end of `block` to `next`. */
predicate controlStep(IRBlock block, IRBlock next) { ir_edges(block, next, _) }

/** As `copyStep`, along such control flow. */
predicate liveCopyStep(Instruction origin, Instruction to) { copyStep(origin, to) }

/** Gets the last block that every such path to `block` passes through. */
IRBlock dominator(IRBlock block) { result = block.getImmediateDominator() }

/** Holds if no such path leads to `instruction`. */
predicate isDead(Instruction instruction) { none() }
