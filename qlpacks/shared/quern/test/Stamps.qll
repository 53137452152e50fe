/**
 * Holds a control-flow graph to the order in which a program was seen to run. `t(value, n, ...)` runs at each time `n`
 * of its function, counted from 0. `dead()` is on a way that was not taken, and `never()` on none.
 */

private import quern.ir.IR

private class Mark extends CallInstruction {
  Mark() { this.getCalleeName() = ["t", "dead", "never"] }

  int getATime() {
    this.getCalleeName() = "t" and
    result =
      this.getArgument(any(int position | position = [1 .. 20]))
          .(ConstantInstruction)
          .getValue()
          .toInt()
  }
}

private Instruction after(Mark mark) {
  result = mark.getASuccessor() or
  exists(Instruction between |
    between = after(mark) and not between instanceof Mark and result = between.getASuccessor()
  )
}

/** Holds if the graph disagrees with the run at `call`. */
query predicate disagreements(AstNode call, string fault) {
  exists(Mark mark | call = mark.getAst() |
    mark.getCalleeName() = "never" and fault = "can be reached"
    or
    exists(int time | time = mark.getATime() and time > 0 |
      not exists(Mark earlier | earlier.getATime() = time - 1 and after(earlier).getAst() = call) and
      fault = "does not follow time " + (time - 1)
    )
    or
    exists(Mark earlier |
      mark = unique(Mark next | next = after(earlier)) and
      earlier.getBlock() = mark.getBlock() and
      earlier.getIndexInBlock() < mark.getIndexInBlock()
    |
      exists(earlier.getATime()) and
      not mark.getATime() = earlier.getATime() + 1 and
      fault = "follows the wrong time"
    )
  )
}

/** Counts the marks of each kind that can be reached, so that a graph which lacks some does not pass. */
query predicate marks(string name, int total) {
  total = strictcount(AstNode call | call = any(Mark mark | mark.getCalleeName() = name).getAst())
}
