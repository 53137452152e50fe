/**
 * @name Short RSA key
 * @description An RSA key of fewer than 2048 bits can be factored by an attacker with enough
 *              machines, who can then read and forge messages.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id go/weak-crypto-key
 * @tags security
 *       external/cwe/cwe-326
 */

import go
import quern.ir.Values
import quern.program.Semantics

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    node.(ConstantInstruction).getValue().toInt() = [1 .. 2047]
  }

  predicate isSink(DataFlow::Node node) { hasTrait(node, "rsa-key-size") }

  predicate isBarrier(DataFlow::Node node) {
    node = DataFlow::BarrierGuard<isLongEnough/3>::getABarrierNode()
  }
}

predicate isLongEnough(DataFlow::Node test, DataFlow::Node size, boolean outcome) {
  size = test.getOperand(0) and
  aConstantOf(test.getOperand(1)).toInt() >= 2047 and
  (
    test.(OperatorInstruction).getName() = [">", ">="] and outcome = true
    or
    test.(OperatorInstruction).getName() = ["<", "<="] and outcome = false
  )
}

module Flow = DataFlow::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This key has only $@ bits.", source.getNode(),
  source.getNode().toString()
