/**
 * Puts the events of something, such as an object or a variable, in order: the SSA form of one thing. A moment is an
 * instruction that defines it, or a block where paths meet.
 */

private import quern.ir.Instructions
private import quern.ir.IR
private import quern.program.internal.Control

signature class SubjectSig;

/** An instruction, or the start of a block. */
class Moment = InstructionOrBlock;

private predicate isJoin(IRBlock block) {
  strictcount(IRBlock earlier | controlStep(earlier, block)) > 1
}

module MakeOrder<SubjectSig Subject> {
  signature predicate eventSig(Subject subject, Instruction place);

  /** A place that `defines` the subject builds on the moment before, which a use sees too. One that `starts` it does not. */
  module Order<eventSig/2 starts, eventSig/2 defines, eventSig/2 uses> {
    private predicate isEvent(Subject subject, IRBlock block, Instruction place) {
      (starts(subject, place) or defines(subject, place) or uses(subject, place)) and
      block = place.getBlock()
    }

    private Instruction eventAt(Subject subject, IRBlock block, int number) {
      result =
        rank[number](Instruction place |
          isEvent(subject, block, place)
        |
          place order by place.getIndexInBlock()
        )
    }

    private predicate isMoment(Subject subject, Instruction place) {
      starts(subject, place) or defines(subject, place)
    }

    bindingset[subject, event]
    private predicate asks(Subject subject, Instruction event) {
      uses(subject, event) or not starts(subject, event)
    }

    private predicate hasMoment(Subject subject, IRBlock block) {
      isMoment(subject, block.getAnInstruction())
    }

    /** Holds if some event asks for the moment with which `block` begins. */
    private predicate isLiveAt(Subject subject, IRBlock block) {
      exists(Instruction first | first = eventAt(subject, block, 1) and asks(subject, first))
      or
      exists(IRBlock next | isLiveAt(subject, next) and controlStep(block, next)) and
      not hasMoment(subject, block)
    }

    /** Gets the moment that is in force once `passed` of the block's events have happened. */
    private Moment inForce(Subject subject, IRBlock block, int passed) {
      passed = 0 and
      isLiveAt(subject, block) and
      exists(IRBlock earlier, Moment last |
        controlStep(earlier, block) and last = lastOf(subject, earlier)
      |
        if isJoin(block) then result = block else result = last
      )
      or
      result = eventAt(subject, block, passed) and isMoment(subject, result)
      or
      result = inForce(subject, block, passed - 1) and
      exists(Instruction use | use = eventAt(subject, block, passed) and not isMoment(subject, use))
    }

    private Moment lastOf(Subject subject, IRBlock block) {
      exists(int passed |
        result = inForce(subject, block, passed) and not exists(eventAt(subject, block, passed + 1))
      )
    }

    /** Gets the moment just before `later`: one for an event, and one for each way into a block where paths meet. */
    Moment previous(Subject subject, Moment later) {
      exists(IRBlock block, int passed |
        result = inForce(subject, block, passed) and
        later = eventAt(subject, block, passed + 1) and
        asks(subject, later)
      )
      or
      exists(IRBlock earlier |
        result = lastOf(subject, earlier) and
        controlStep(earlier, later) and
        isJoin(later) and
        isLiveAt(subject, later)
      )
    }
  }
}
