/**
 * @name Link from an archive
 * @description An archive can hold a link that leads out of its folder, and then a file whose name
 *              goes through that link.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id go/unsafe-unzip-symlink
 * @tags security
 *       external/cwe/cwe-022
 */

import go
import quern.program.Semantics

predicate isResolved(DataFlow::Node node) {
  exists(DataFlow::CallNode call | call.getCalleeName() = "EvalSymlinks" |
    call.getEnclosingFunction() =
      [
        node.getEnclosingFunction(),
        any(DataFlow::CallNode check | check.getEnclosingFunction() = node.getEnclosingFunction())
            .getATarget()
      ]
  )
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { hasTrait(node, "archive-entry-name") }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "link-path") and not isResolved(node) }
}

module Flow = TaintTracking::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This link is made as $@ says.", source.getNode(),
  "an entry of an archive"
