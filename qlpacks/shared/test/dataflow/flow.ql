import Toy

module Implicit implements DataFlow::ConfigSig {
  import Config

  predicate allowImplicitRead(Toy::Node node, Toy::ContentSet content) {
    node = "sinkOfHolder" and exists(content)
  }
}

module Ends implements DataFlow::ConfigSig {
  import Config

  predicate isBarrierIn(Toy::Node node) { node = ["source1", "sink2"] }

  predicate isBarrierOut(Toy::Node node) { node = ["source3", "sink1"] }
}

module Encoded implements DataFlow::StateConfigSig {
  class FlowState = string;

  predicate isSource(Toy::Node node, string state) { node = "source7" and state = "raw" }

  predicate isSink(Toy::Node node, string state) { node.matches("sink%") and state = "encoded" }

  predicate isAdditionalFlowStep(Toy::Node a, string before, Toy::Node b, string after) {
    a = "encode" and before = "raw" and b = "sink7" and after = "encoded"
  }
}

query predicate values(string source, string sink) { Values::flow(source, sink) }

query predicate onlyTaint(string source, string sink) {
  TaintTracking::Global<Config>::flow(source, sink) and not values(source, sink)
}

query predicate onlyImplicit(string source, string sink) {
  DataFlow::Global<Implicit>::flow(source, sink) and not values(source, sink)
}

query predicate lostAtEnds(string source, string sink) {
  values(source, sink) and not DataFlow::Global<Ends>::flow(source, sink)
}

query predicate encoded(string source, string sink) {
  DataFlow::GlobalWithState<Encoded>::flow(source, sink)
}
