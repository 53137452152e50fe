/** Provides the flow of predictable random numbers into values that must not be guessed. */

private import internal.Injection
private import quern.ir.Instructions

/** Provides the flow. */
module InsecureRandomness {
  bindingset[name]
  private predicate mustBeUnguessable(string name) {
    (
      name.regexpMatch("(?i).*(pass(word|wd|phrase|code)|secret|token|salt|session_?(id|key)|(api|auth|access|private)_?key|(?<![a-z])u?uid|\\bpin\\b).*") or
      // As a word of its own, and not in `slotProps`.
      name.regexpMatch(".*((?<![a-zA-Z])[th]?otp|Otp|[TH]otp|(?<![A-Z])[TH]?OTP).*")
    ) and
    not name.regexpMatch("(?i).*(tokeni[sz]|count|index|length).*")
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(Node node) { hasTrait(node, "predictable") }

    predicate isSink(Node node) {
      exists(Instruction assignment, string name | mustBeUnguessable(name) |
        assignment instanceof WriteInstruction and
        name = assignment.getVariable().getName() and
        node = assignment.getOperand(0)
        or
        name = assignment.(StoreInstruction).getName() and node = assignment.getOperand(1)
      )
      or
      hasTrait(node, "key-material")
      or
      exists(IRFunction maker |
        maker.getName().regexpMatch("(?i)(make|new|gen|create|random).*") and
        mustBeUnguessable(maker.getName())
      |
        node =
          min(Instruction store |
            store instanceof SetIndexInstruction and store.getEnclosingFunction() = maker
          |
            store.getOperand(2) order by store.getLocation().getStartLine()
          )
      )
    }

    predicate isBarrierOut(Node node) { isSink(node) }

    predicate isAdditionalFlowStep(Node input, Node output) {
      output.(OperatorInstruction).getName() =
        ["*", "/", "%", "-", "|", "&", "^", "<<", ">>", ">>>", "~"] and
      input = output.getAnOperand()
      or
      hasTrait(output, "arithmetic") and input = output.(InvokeNode).getAnArgument()
      or
      // An element that is picked at random.
      output instanceof IndexInstruction and input = output.getOperand(1)
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
