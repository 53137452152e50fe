/**
 * Provides control flow. A workflow leads to the jobs that need no other, a job to its first step, each step to
 * the next, and the last to the jobs that need its job. The expressions of a step come before the step itself.
 */

private import codeql.actions.Ast
private import quern.controlflow.BasicBlocks

/** A workflow, an action, a job, a step, or an expression in a step. */
class CfgNode extends AstNode {
  CfgNode() {
    this = any(AstNode node).getRoot() or
    this instanceof Job or
    this instanceof Step or
    exists(this.(Expression).getEnclosingStep())
  }

  /** Gets it as a node of the syntax tree. */
  AstNode getAstNode() { result = this }

  /** Gets the workflow or action that it is in. */
  AstNode getScope() { result = this.getRoot() }

  /** Gets a node that can come next. */
  CfgNode getASuccessor() { Graph::edge(this, result) }

  /** Gets a node that can come just before. */
  CfgNode getAPredecessor() { Graph::edge(result, this) }

  /** Gets the basic block that it is in. */
  BasicBlock getBasicBlock() { result.getANode() = this }

  /** Holds if every path to `other` passes through this node, or ends at it. */
  pragma[inline]
  predicate dominates(CfgNode other) {
    this.getBasicBlock().strictlyDominates(other.getBasicBlock())
    or
    exists(BasicBlock block, int mine, int theirs |
      block.getNode(mine) = this and block.getNode(theirs) = other and mine <= theirs
    )
  }
}

/** Gets the part of `step` that is evaluated at `index`, from 1: its condition, its other expressions, and itself. */
private CfgNode partOf(Step step, int index) {
  result =
    rank[index](CfgNode part, int phase, Location place |
      part.getEnclosingStep() = step and
      place = part.getLocation() and
      if part = step
      then phase = 2
      else if part.getParentNode() = step.getIf() then phase = 0 else phase = 1
    |
      part order by phase, place.getStartLine(), place.getStartColumn()
    )
}

/** Holds if control can leave `step` at `node`: at its end, or at a condition that fails. */
private predicate leaves(Step step, CfgNode node) {
  node = step or node = step.getIf().getConditionExpr()
}

private module Graph implements GraphSig {
  class Node = CfgNode;

  predicate isEntry(CfgNode node) { node = node.getRoot() }

  predicate edge(CfgNode node, CfgNode next) {
    next = node.(Workflow).getAJob() and not exists(next.(Job).getANeededJob())
    or
    next = partOf([node.(StepsContainer), node.(CompositeAction).getRuns()].getStep(0), 1)
    or
    exists(Step step, int index | node = partOf(step, index) and next = partOf(step, index + 1))
    or
    exists(Step step | leaves(step, node) |
      next = partOf(step.getNextStep(), 1)
      or
      not exists(step.getNextStep()) and next.(Job).getANeededJob() = step.getContainer()
    )
    or
    next.(Job).getANeededJob() = node.(ExternalJob)
  }
}

/** A run of nodes that control enters only at the first, and leaves only at the last. */
class BasicBlock = BasicBlocks<Graph>::BasicBlock;
