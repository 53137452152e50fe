/** A language whose programs are lists of edges, such as `a = b`, `a store f b` or `a enter 1 b`. */

import codeql.Locations
import quern.dataflow.DataFlow

private string edge() {
  result =
    [
      // One callable, called twice: what goes in at one call comes out there alone.
      "source1 enter 1 parameter", "clean enter 2 parameter", "parameter = returned",
      "returned return 1 sink1", "returned return 2 sinkOfOtherCall",
      // A source inside a callable reaches every caller.
      "source2 return 3 sink2", "source2 return 4 sink3",
      // Fields, one inside another, and through a call.
      "source3 store f inner", "inner store g outer", "outer enter 5 holder", "holder read g got",
      "got return 5 back", "back read f sink4", "back read g sinkOfOtherField",
      "outer = sinkOfHolder", "inner = cleared", "cleared read f sinkOfCleared",
      // A jump forgets the call.
      "source4 enter 6 setter", "setter jump global", "global return 7 sink5",
      "source5 taint derived", "derived = sink6", "source6 = barrier",
      "barrier = sinkBehindBarrier", "source7 = encode", "encode = sink7", "source7 = sink8"
    ]
}

private predicate has(string a, string kind, string detail, string b) {
  exists(string written |
    written = edge() and a = written.splitAt(" ", 0) and kind = written.splitAt(" ", 1)
  |
    if exists(written.splitAt(" ", 3))
    then detail = written.splitAt(" ", 2) and b = written.splitAt(" ", 3)
    else (
      detail = "" and b = written.splitAt(" ", 2)
    )
  )
}

module Toy implements LanguageSig {
  class Node extends string {
    Node() { has(this, _, _, _) or has(_, _, _, this) }

    string toString() { result = this }

    Location getLocation() { none() }
  }

  class Call extends string {
    Call() { has(_, ["enter", "return"], this, _) }
  }

  class Content extends string {
    Content() { this = ["f", "g"] }

    string toString() { result = this }
  }

  class ContentSet extends Content {
    Content getAStoreContent() { result = this }

    Content getAReadContent() { result = this }
  }

  bindingset[a, b]
  predicate inSameCallable(Node a, Node b) { any() }

  predicate localStep(Node a, Node b) { has(a, "=", _, b) }

  predicate jumpStep(Node a, Node b) { has(a, "jump", _, b) }

  predicate enterStep(Call call, Node a, Node b) { has(a, "enter", call, b) }

  predicate returnStep(Call call, Node a, Node b) { has(a, "return", call, b) }

  predicate storeStep(Node a, ContentSet content, Node b) { has(a, "store", content, b) }

  predicate readStep(Node a, ContentSet content, Node b) { has(a, "read", content, b) }

  predicate clearsContent(Node node, ContentSet content) { node = "cleared" and content = "f" }

  predicate taintStep(Node a, Node b) { has(a, "taint", _, b) }
}

module DataFlow = MakeDataFlow<Toy>;

module TaintTracking = MakeTaintTracking<Toy>;

module Config implements DataFlow::ConfigSig {
  predicate isSource(Toy::Node node) { node.matches("source%") }

  predicate isSink(Toy::Node node) { node.matches("sink%") }

  predicate isBarrier(Toy::Node node) { node = "barrier" }
}

module Values = DataFlow::Global<Config>;
