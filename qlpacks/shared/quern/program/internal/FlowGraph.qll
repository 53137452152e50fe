/** The flow graph of the IR, for the data-flow library. */

private import quern.dataflow.Language
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Guards
private import quern.program.Nodes as Nodes
private import quern.program.Semantics
private import Callables as Callables
private import Contents as Contents
private import Steps as Steps
private import Summaries

/** Holds if the text of `b` is made from that of `a`, or from those of its elements. */
private predicate consumes(Instruction a, Instruction b) {
  exists(string name | name = b.(OperatorInstruction).getName() |
    name = ["concat", "keys"] and a = b.getAnOperand()
    or
    name = "+" and exists(b.getOperand(1)) and a = b.getAnOperand()
    or
    name = "slice" and a = b.getOperand(0)
  ) and
  not a instanceof ConstantInstruction
  or
  // A method that nothing is known of gives some form of its object.
  a = b.(CallInstruction).getReceiver() and
  not Callables::isResolved(b) and
  not semantics().summarises(b, _, _, _) and
  not semantics().models(b, "neutral", _)
  or
  any(AdditionalTaintStep step).step(a, b)
}

module FlowGraph implements LanguageSig {
  class Node = Nodes::Node;

  class Call = Instruction;

  class Content = Contents::Content;

  class ContentSet = Contents::ContentSet;

  bindingset[a, b]
  predicate inSameCallable(Node a, Node b) { Callables::inSameCallable(a, b) }

  predicate localStep(Node a, Node b) { Steps::localStep(a, b) }

  predicate jumpStep(Node a, Node b) { Steps::jumpStep(a, b) }

  predicate enterStep(Call call, Node a, Node b) { Steps::enterStep(call, a, b) }

  predicate returnStep(Call call, Node a, Node b) { Steps::returnStep(call, a, b) }

  predicate storeStep(Node a, ContentSet content, Node b) { Steps::storeStep(a, content, b) }

  predicate readStep(Node a, ContentSet content, Node b) { Steps::readStep(a, content, b) }

  predicate isHidden(Node node) {
    node instanceof @ir_phi or
    node instanceof @ir_refine or
    node instanceof @ir_entry or
    node instanceof @ir_copy or
    node.getVariable().getName() = ""
  }

  predicate taintStep(Node a, Node b) {
    consumes(a, b)
    or
    Steps::takes(b) and a = b.getOperand(0) and not semantics().models(b, "neutral", _)
    or
    Steps::unpackStep(a, _, b)
    or
    summaryTaint(a, b)
  }

  predicate taintStepReads(Node node, ContentSet content) {
    consumes(node, _) and content = Contents::ContentSet::anyElement()
    or
    summaryConsumes(node, content)
  }

  predicate isTaintBarrier(Node node) { node = aUniversalBarrier() }

  bindingset[node]
  predicate readsTaintImplicitly(Node node, ContentSet content) {
    exists(node) and content = Contents::ContentSet::anyElement()
  }
}
