/**
 * @name Unreachable statement
 * @description Control never gets to this statement.
 * @kind problem
 * @problem.severity warning
 * @precision high
 * @id py/unreachable-statement
 * @tags maintainability
 *       external/cwe/cwe-561
 */

import python

Stmt before(Stmt statement) {
  exists(AstNode parent, int role, int index |
    syntax(statement, _, parent, role, index, _) and syntax(result, _, parent, role, index - 1, _)
  )
}

/** A `yield` that is never reached still makes a generator, and the others say that the place is never reached. */
predicate isDeliberate(Stmt statement) {
  statement.(ExprStmt).getValue() instanceof Yield
  or
  statement instanceof Pass
  or
  statement.(Assert).getTest() instanceof False
  or
  statement instanceof Raise and not exists(before(statement))
}

from Stmt statement
where
  isUnreachable(statement) and
  not isUnreachable([before(statement), statement.getParent(), statement.getParent().getParent()]
        .(Stmt)) and
  not isDeliberate(statement)
select statement, "This statement is never run."
