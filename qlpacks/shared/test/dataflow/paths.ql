import Toy

module Fields implements DataFlow::ConfigSig {
  predicate isSource(Toy::Node node) { node = "source3" }

  predicate isSink(Toy::Node node) { node = "sink4" }
}

module Jumps implements DataFlow::ConfigSig {
  predicate isSource(Toy::Node node) { node = "source4" }

  predicate isSink(Toy::Node node) { node = "sink5" }
}

module First = DataFlow::Global<Fields>;

module Second = DataFlow::Global<Jumps>;

module Both =
  DataFlow::MergePathGraph<First::PathNode, Second::PathNode, First::PathGraph, Second::PathGraph>;

int limit() { result = 1 }

module Forwards = First::FlowExplorationFwd<limit/0>;

module Backwards = Second::FlowExplorationRev<limit/0>;

query predicate edges(string a, string b) {
  exists(Both::PathNode x, Both::PathNode y |
    Both::PathGraph::edges(x, y, _, _) and a = x.toString() and b = y.toString()
  )
}

query string subpaths() {
  exists(Both::PathNode a, Both::PathNode p, Both::PathNode r, Both::PathNode o |
    Both::PathGraph::subpaths(a, p, r, o) and result = a + " > " + p + " > " + r + " > " + o
  )
}

query predicate forwards(string node, int distance) {
  Forwards::partialFlow(_, any(Forwards::PartialPathNode reached | reached.toString() = node),
    distance)
}

query predicate backwards(string node, int distance) {
  Backwards::partialFlow(any(Backwards::PartialPathNode reached | reached.toString() = node), _,
    distance)
}
