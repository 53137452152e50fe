/** The flow graph of the IR, for the data-flow library. */

private import quern.dataflow.internal.Graph
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Guards
private import quern.program.Nodes as Nodes
private import quern.program.Semantics
private import Callables as Callables
private import Calls
private import Contents as Contents
private import Control
private import Exceptions
private import Narrowing as Narrowing
private import Steps as Steps
private import Summaries
private import Vertices as Vertices
private import memory.Transfers
private import memory.Steps as Memory
private import memory.Writes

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

/** The taint steps from one instruction straight to another. */
private predicate directTaintStep(Instruction a, Instruction b) {
  consumes(a, b)
  or
  takes(b) and a = b.getOperand(0) and not semantics().models(b, "neutral", _)
  or
  summaryTaint(a, b)
}

/** The taint steps as queries see them. Without an order to keep, a change to an object goes to where that was made. */
predicate nodeTaintStep(Instruction a, Instruction b) {
  directTaintStep(a, b) or mergesIntoOrigin(a, b, "taint")
}

private predicate mergesIntoOrigin(Instruction value, Origin object, string kind) {
  exists(Instruction pointer | merges(_, value, pointer, kind) and object = originOf(pointer)) and
  not object instanceof ConstantInstruction
}

module FlowGraph implements GraphSig {
  class Node = Nodes::Node;

  class Vertex = Vertices::Vertex;

  class Call = Instruction;

  class Content = Contents::Content;

  class ContentSet = Contents::ContentSet;

  pragma[inline]
  Vertex vertexOf(Node node) { result = node }

  bindingset[node]
  Vertex startOf(Node node) { result = Vertices::entranceOf(node) }

  Vertex stopBehind(Node node) { result = Memory::stopBehind(node) }

  bindingset[vertex]
  Node nodeOf(Vertex vertex) { result = Steps::nodeOf(vertex) }

  bindingset[a, b]
  predicate inSameCallable(Node a, Node b) { Callables::inSameCallable(a, b) }

  predicate localNodeStep(Node a, Node b) {
    Steps::localNodeStep(a, b)
    or
    mergesIntoOrigin(a, b, "value") and inSameCallable(a, b)
    or
    exists(Landing landing | isThrownTo(a, landing) and catches(landing, b))
  }

  predicate localNodeTaintStep(Node a, Node b) { nodeTaintStep(a, b) and inSameCallable(a, b) }

  predicate localStep = Steps::localStep/2;

  predicate jumpStep = Steps::jumpStep/2;

  predicate enterStep = Steps::enterStep/3;

  predicate returnStep = Steps::returnStep/3;

  predicate storeStep = Steps::storeStep/3;

  predicate readStep = Steps::readStep/3;

  pragma[inline]
  predicate clears(Vertex vertex, Content content) {
    Memory::clears(vertex, content)
    or
    exists(Instruction place, ContentSet set | isTakenBefore(place, set) |
      vertex = Vertices::offered(place) and content = set.getAStoreContent()
    )
  }

  bindingset[vertex]
  predicate isHidden(Vertex vertex) {
    vertex instanceof PhiInstruction
    or
    vertex instanceof RefineInstruction
    or
    vertex instanceof EntryInstruction
    or
    vertex instanceof CopyInstruction
    or
    vertex.(Instruction).getVariable().getName() = ""
    or
    exists(Vertices::placeOf(vertex)) and not Memory::isPlainChange(vertex)
  }

  predicate taintStep(Vertex a, Vertex b) {
    exists(Instruction use | directTaintStep(a, use) |
      if takes(use) then b = Vertices::entranceOf(use) else b = use
    )
    or
    Memory::memoryTaintStep(a, b)
    or
    exists(Instruction call, ContentSet content |
      isUnpacked(call, a, content) and b = Vertices::unpacked(call, content)
    )
  }

  predicate taintStepReads(Vertex vertex, ContentSet content) {
    consumes(vertex, _) and content = Contents::ContentSet::anyElement()
    or
    summaryConsumes(vertex, content)
  }

  predicate isUnreachable(Node node) { isDead(node) }

  predicate isTaintBarrier(Node node) { node = aUniversalBarrier() }

  bindingset[node]
  predicate readsTaintImplicitly(Node node, ContentSet content) {
    exists(node) and content = Contents::ContentSet::anyElement()
  }

  predicate narrows(Call outer, Call inner) { Narrowing::narrows(outer, inner) }

  bindingset[vertex]
  predicate allows(Call outer, Call inner, Vertex vertex) {
    nodeOf(vertex).getEnclosingFunction() = Narrowing::targetUnder(outer, inner)
  }

  predicate forwards = Narrowing::forwards/1;
}
