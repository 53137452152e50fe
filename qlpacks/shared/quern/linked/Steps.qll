/** INTERNAL: Do not use. The steps that functions as values, channels and copied structures need. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.Semantics
private import quern.program.internal.Channels
private import quern.program.internal.Contents
private import Elements
private import calls.Callbacks
private import calls.Holders
private import calls.Targets
private import calls.Wiring

/** A method that is handed over as a value takes its object along. */
private class BoundReceivers extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    exists(LoadInstruction load |
      origin = load.getBase() and target = callableNamedBy(load).getIRFunction().getParameter(-1)
    )
    or
    target = methodCalledOn(origin).getParameter(-1)
  }
}

private class LibraryMethods extends AdditionalTaintStep {
  override predicate step(Node origin, Node target) {
    // That the program overrides `getMessage` somewhere does not stop the library's own from giving some form of its object.
    mayRunLibrary(target) and
    origin = target.(CallInstruction).getReceiver() and
    not semantics().summarises(target, _, _, _) and
    not semantics().models(target, "neutral", _)
    or
    joinsForWriter(_, origin, target)
  }
}

/** A goroutine gets what is sent after it was started, so a channel has no order, unlike a list. */
private module GoChannels implements ChannelSig {
  class Channel = Instruction;

  predicate sends(Instruction sender, Channel channel, string key) {
    exists(SetIndexInstruction send |
      sender = send.getOperand(2) and channel = aChannelIn(send.getOperand(0)) and key = anyKey()
    )
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    takesFrom(_, _, receiver) and
    not receiver instanceof CallInstruction and
    channel = aChannelIn(receiver.getOperand(0)) and
    key = anyKey()
  }
}

private class Sent extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    MakeChannels<GoChannels>::delivers(origin, target)
  }
}

/** A task stands for its result, so `task.Result` is the task again. A summary cannot say that of a property. */
private class Unwrapped extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    hasTrait(target, "stands-for-object") and origin = target.(LoadInstruction).getBase()
  }
}
