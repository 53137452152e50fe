/**
 * INTERNAL: Do not use. Joins the ends of channels, queues, promises and subjects. The other thread gets what is sent after
 * it was handed the object, so these have no order, unlike a list. Two ends meet if one making or one field leads to both.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.internal.Channels
private import Elements
private import Models
private import calls.Hierarchy
private import calls.Holders
private import calls.Wiring

private predicate isModelledEnd(Instruction node, Instruction queue, string trait) {
  trait = ["sent", "received"] and
  exists(CallInstruction call, string path | applies(call, "trait", path, _, trait) |
    node = nodeAt(call, path) and queue = call.getReceiver()
  )
}

private predicate isSent(Instruction value, Instruction queue) {
  isModelledEnd(value, queue, "sent")
  or
  exists(SetIndexInstruction send | value = send.getOperand(2) and queue = send.getOperand(0)) and
  typeOf(queue).hasName("chan")
}

private predicate isReceived(Instruction value, Instruction queue) {
  isModelledEnd(value, queue, "received")
  or
  takesFrom(_, _, value) and
  not value instanceof CallInstruction and
  queue = value.getOperand(0) and
  (
    typeOf(queue).hasName(["chan", "Channel", "ReceiveChannel"]) or
    isModelledWith(originOf(queue), "same-queue")
  )
}

/** Holds if `later` may be, or hold, the queue that `earlier` is. Both `channel.Writer` and `channel.Reader` are `channel`. */
bindingset[later]
private predicate leadsTo(Holder earlier, Holder later) {
  feeds(earlier, later) and
  not takesAnything(later) and
  // Each of several results is followed by itself, and what is received is not the queue.
  not (isTagged(later, "component") and takesFrom(earlier, _, later)) and
  not putsInto(earlier, _, originOf(any(Instruction queue | isSent(_, queue))))
  or
  isModelledWith(later, "same-queue") and
  earlier = originOf([later.(LoadInstruction).getBase(), later.(CallInstruction).getReceiver()])
}

private predicate isUpstream(Holder place) {
  place = originOf(any(Instruction queue | isSent(_, queue) or isReceived(_, queue)))
  or
  exists(Holder later | isUpstream(later) and leadsTo(place, later))
}

private predicate isQueueStep(Holder earlier, Holder later) {
  isUpstream(later) and leadsTo(earlier, later)
}

/** Gets a making of the queue that `place` may be, or a field that has it. */
private Holder identityOf(Holder place) {
  isUpstream(place) and
  result = place and
  (
    place instanceof Field
    or
    not isQueueStep(_, place) and not place instanceof ConstantInstruction
  )
  or
  exists(Holder earlier | result = identityOf(earlier) and isQueueStep(earlier, place))
}

private module Ends implements ChannelSig {
  class Channel = Holder;

  predicate sends(Instruction sender, Channel channel, string key) {
    exists(Instruction queue | isSent(sender, queue) and channel = identityOf(originOf(queue))) and
    key = anyKey()
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    exists(Instruction queue |
      isReceived(receiver, queue) and channel = identityOf(originOf(queue))
    ) and
    key = anyKey()
  }
}

private class Sent extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    MakeChannels<Ends>::delivers(origin, target) and canRun(target.getFile(), origin.getFile())
  }
}
